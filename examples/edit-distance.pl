# The edit distance between words by plain recursion, made quick by memoizing it in a cache of bounded size.
use v5.36;
use Memoize;
use Memoize::ExpireLRU; use List::Util qw(min);

my $calls = 0;
sub work_out ($from, $to) {
    $calls++;
    return length($from . $to) if $from eq '' || $to eq '';
    my ($rest, $wanted) = (substr($from, 1), substr($to, 1));
    my $change = distance($rest, $wanted) + (substr($from, 0, 1) eq substr($to, 0, 1) ? 0 : 1);
    return min($change, distance($rest, $to) + 1, distance($from, $wanted) + 1);
}

tie my %cache, 'Memoize::ExpireLRU', CACHESIZE => 100;
memoize(\&work_out, INSTALL => 'distance', SCALAR_CACHE => [ HASH => \%cache ], LIST_CACHE => 'FAULT');

for my $guess ('recieve', 'deceiver', 'irresponsibility') {
    my $edits = distance($guess, 'receiver');
    say "$guess is $edits edits from receiver ($calls calls so far)";
}
