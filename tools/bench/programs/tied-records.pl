# Reads every order into an ordered hash of its own, and then prints the large ones field by field.
use strict;
use warnings;
use feature qw(say signatures);
use Tie::IxHash;

my @names = qw(id date region customer product quantity price);
my @records;
while (my $line = <>) {
    chomp $line;
    my @fields = split /\t/, $line;
    tie my %record, 'Tie::IxHash';
    $record{ $names[$_] } = $fields[$_] for 0 .. $#names;
    push @records, \%record;
}
for my $record (@records) {
    next if $record->{quantity} < 10;
    say join ' ', map { "$_=$record->{$_}" } keys %$record;
}
