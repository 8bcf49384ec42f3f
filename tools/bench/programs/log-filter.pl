# Prints the slow and the failed requests of a log, with their paths tidied.
use strict;
use warnings;
use feature qw(say signatures);

while (my $line = <>) {
    chomp $line;
    my ($time, $level, $user, $method, $url, $status, $took) = split ' ', $line;
    my ($milliseconds) = $took =~ /^(\d+)ms$/ or next;
    next unless $milliseconds > 500 || $status =~ /^[45]/;
    my $depth = $url =~ tr{/}{};
    $url =~ s/\d+/N/g;
    printf "%s %-5s %-4s %4d %d %s %s\n", substr($time, 11, 8), lc $level, $method, $milliseconds, $depth, $url, $user;
}
