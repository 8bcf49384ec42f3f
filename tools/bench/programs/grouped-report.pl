# Sales by region and product, and the best customers, from a TSV file of orders.
use strict;
use warnings;
use feature qw(say signatures);

my (%sales, %orders, %spent);
while (my $line = <>) {
    chomp $line;
    my (undef, $date, $region, $customer, $product, $quantity, $price) = split /\t/, $line;
    my $month = substr $date, 0, 7;
    $sales{$region}{$product} += $quantity * $price;
    $orders{"$region $month"}++;
    $spent{$customer} += $quantity * $price;
}
for my $region (sort keys %sales) {
    printf "%-10s %-10s %12.2f\n", $region, $_, $sales{$region}{$_} for sort keys $sales{$region}->%*;
}
printf "%-20s %6d\n", $_, $orders{$_} for sort keys %orders;
my @best = sort { $spent{$b} <=> $spent{$a} or $a cmp $b } keys %spent;
printf "%12.2f %s\n", $spent{$_}, $_ for @best[0 .. 9];
