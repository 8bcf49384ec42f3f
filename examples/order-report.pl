# Prices the orders in the files that it is given, from a DB_File of prices.
use strict; use warnings;
use DB_File;
use FindBin;

tie my %price, 'DB_File', "$FindBin::Bin/data/prices.db", O_RDONLY or die "prices.db: $!";
push @ARGV, "$FindBin::Bin/data/orders.txt" unless @ARGV;

my $total = 0;
while (<>) {
    next if /^#/;
    my ($item, $count) = split ' ';
    my $cost = $count * ($price{$item} // 0);
    printf "%2d  %-10s %3d %7.2f%s\n", $., ucfirst $item, $count, $cost, exists $price{$item} ? '' : ' ?';
    $total += $cost;
}
printf "%-18s %7.2f\n", 'total', $total;
