# Builds a BTREE index of orders, by customer, date and id.
use strict;
use warnings;
use DB_File;

tie my %index, 'DB_File', 'index.db', O_RDWR | O_CREAT, 0644, $DB_BTREE or die "Cannot open index.db: $!\n";
my $count = 0;
while (my $line = <>) {
    chomp $line;
    my ($id, $date, $region, $customer, $product, $quantity, $price) = split /\t/, $line;
    $index{"$customer:$date:$id"} = "$region $product $quantity $price";
    $count++;
}
my ($key, $value);
(tied %index)->seq($key, $value, R_LAST);
untie %index;
print "$count orders, of which the last is $key: $value\n";
