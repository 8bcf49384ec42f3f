# Sums up a web server's log: requests, bytes and statuses for each path, in the order first seen.
use v5.36;
use Tie::Hash::Indexed;
use open qw(:std :utf8);
use FindBin; use lib "$FindBin::Bin/lib"; use ReadText qw(read_text);

my $request = qr/"[A-Z]+ \h (?<path> [^?\s]+ ) [^"]* " \h (?<status> \d{3} ) \h (?<bytes> \d+ )?/x;

tie my %statuses, 'Tie::Hash::Indexed';
tie my %bytes, 'Tie::Hash::Indexed';

for my $line (split /\n/, read_text($ARGV[0] // "$FindBin::Bin/data/access.log")) {
    my $found = $line =~ $request;
    next unless $found;
    $statuses{ $+{path} }{ $+{status} }++;
    $bytes{ $+{path} } += $+{bytes} // 0;
}

while (my @pair = each %statuses) {
    my ($path, $seen) = @pair;
    my @codes = sort keys %$seen;
    say "$path: $bytes{$path} bytes, ", join ', ', map {"$seen->{$_} x $_"} @codes;
}
