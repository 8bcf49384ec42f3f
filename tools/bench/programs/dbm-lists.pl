# Appends each order to a list for its customer and day, in an MLDBM file.
use strict;
use warnings;
use Fcntl;
use MLDBM qw(DB_File Storable);

tie my %orders, 'MLDBM', 'lists.db', O_RDWR | O_CREAT, 0644 or die "Cannot open lists.db: $!\n";
while (my $line = <>) {
    chomp $line;
    my ($id, $date, $region, $customer, $product, $quantity) = split /\t/, $line;
    my $key  = "$customer:$date";
    my $list = $orders{$key} || [];
    push @$list, { id => $id, product => $product, quantity => $quantity };
    $orders{$key} = $list;
}
my ($lists, $longest, $total) = (0, 0, 0);
while (my ($key, $list) = each %orders) {
    $lists++;
    $longest = @$list if @$list > $longest;
    $total += $_->{quantity} for @$list;
}
untie %orders;
print "$lists lists, the longest of $longest, with $total items\n";
