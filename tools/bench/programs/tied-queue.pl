# Works through the orders in a queue, shipping at most eight items at a time. The rest of an order goes to the back.
use strict;
use warnings;
use feature qw(say signatures);
use Tie::Array;

tie my @queue, 'Tie::StdArray';
while (my $line = <>) {
    my ($id, undef, undef, $customer, undef, $quantity) = split /\t/, $line;
    push @queue, { id => $id, customer => $customer, left => $quantity };
}
my $parcels = 0;
while (@queue) {
    my $order = shift @queue;
    $parcels++;
    $order->{left} -= 8;
    if    ($order->{left} > 0)    { push @queue, $order }
    elsif ($order->{id} % 50 == 0) { say "$order->{id} for $order->{customer} left in parcel $parcels" }
}
