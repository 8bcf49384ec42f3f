# Looks up units by name, by abbreviation or by pattern, in a hash that tries an unknown key as a pattern.
use v5.36;
use Tie::Hash::Regex;

tie my %metres, 'Tie::Hash::Regex';
%metres = (metre => 1, kilometre => 1000, millimetre => 0.001, mile => 1609.344, furlong => 201.168);

say "$_: ", $metres{$_} // 'unknown' for 'metre', '^kilo', 'fur', 'parsec';
say 'MILE: ', $metres{qr/^MILE$/i};

my @metric = tied(%metres)->FETCH('metre$');
say 'metric: ', join ' ', sort { $a <=> $b } @metric;

delete $metres{'metre$'};
say 'the rest: ', join ' ', sort keys %metres;
