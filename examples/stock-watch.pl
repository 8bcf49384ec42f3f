# Finds the write that sends a stock level below zero, by watching an ordinary hash from outside.
use v5.36;
use Tie::Hash;
use Class::Method::Modifiers qw(install_modifier);

my $order = 'opening stock';
my $watch = sub ($self, $item, $level) {
    say "$order leaves $item at $level" if $level < 0;
};

install_modifier 'Tie::StdHash', after => STORE => $watch; tie my %stock, 'Tie::StdHash';
%stock = (bolts => 10, nuts => 4);

for my $number (1, 2, 3) {
    $order = "order $number";
    $stock{$_} -= $number for 'bolts', 'nuts';
}
say "bolts $stock{bolts}, nuts $stock{nuts}";
