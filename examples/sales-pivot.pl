# Adds up sales in a tree whose levels are chosen by a list of columns, so one loop serves any grouping.
# Debian does not have Tie::ListKeyedHash: the Perl needs it from CPAN.
use v5.36; use feature qw(multidimensional);
use Tie::ListKeyedHash;

my @sales = (
    { region => 'north', product => 'tea', units => 12 },
    { region => 'south', product => 'tea', units => 5 },
    { region => 'north', product => 'coffee', units => 7 },
    { region => 'north', product => 'tea', units => 3 },
);

tie my %total, 'Tie::ListKeyedHash';
for my $grouping ('region', 'product', 'region product') {
    my @columns = split ' ', $grouping;
    $total{ [ $grouping, @$_{@columns} ] } += $_->{units} for @sales;
}

say 'north: ', $total{ [ 'region', 'north' ] };
say 'tea: ', $total{ 'product', 'tea' };
say 'tea in the north: ', $total{ 'region product', 'north', 'tea' };
