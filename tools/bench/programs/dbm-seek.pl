# Scans and seeks in a BTREE. A tenth of the orders make the file, which is then opened again, only to be read.
use strict;
use warnings;
use DB_File;

my @wanted;
tie my %made, 'DB_File', 'orders.db', O_RDWR | O_CREAT, 0644, $DB_BTREE or die "Cannot open orders.db: $!\n";
while (my $line = <>) {
    my ($id, $date, $region, $customer, $product, $quantity) = split /\t/, $line;
    $made{"$date:$customer:$id"} = $quantity if $id % 10 == 0;
    push @wanted, "$date:$customer:";
}
untie %made;

my $db = tie my %orders, 'DB_File', 'orders.db', O_RDONLY, 0, $DB_BTREE or die "Cannot open orders.db: $!\n";
my ($key, $value);
for my $month (1 .. 12) {
    my $total = 0;
    for (my $status = $db->seq($key, $value, R_FIRST); $status == 0; $status = $db->seq($key, $value, R_NEXT)) {
        $total += $value if substr($key, 5, 2) == $month;
    }
    print "month $month: $total\n";
}
my ($matches, $total) = (0, 0);
for my $prefix (@wanted) {
    $key = $prefix;
    for (my $status = $db->seq($key, $value, R_CURSOR); $status == 0; $status = $db->seq($key, $value, R_NEXT)) {
        last if index($key, $prefix) != 0;
        $matches++;
        $total += $value;
    }
}
print "$matches matches: $total\n";
