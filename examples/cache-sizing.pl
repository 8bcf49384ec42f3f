# Replays a day's page requests through LRU caches of several sizes, to see which size is worth having.
use v5.36;
use Tie::Cache::LRU;

my @requests = split ' ', 'home news home shop news home cart shop home news help home cart news home';

for my $size (0, 2, 3, 4) {
    tie my %cache, 'Tie::Cache::LRU', $size;
    my $renders = 0;
    $cache{$_} //= "$_, render " . ++$renders for @requests;
    say "size $size: $renders renders, ", tied(%cache)->curr_size, " kept [@{[ keys %cache ]}]";
}
