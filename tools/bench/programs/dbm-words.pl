# Counts words in a DBM file, and prints the common ones.
use strict;
use warnings;
use DB_File;

tie my %count, 'DB_File', 'words.db' or die "Cannot open words.db: $!\n";
while (my $line = <>) {
    $count{$_}++ for split ' ', $line;
}
my @common;
while (my ($word, $times) = each %count) {
    push @common, "$word $times\n" if $times >= 100;
}
untie %count;
print sort @common;
