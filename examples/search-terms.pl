# Lists what visitors searched for, from the query strings in a web server's log.
use strict; use warnings;
use Tie::IxHash;
use FindBin;

my $path = $ARGV[0] // "$FindBin::Bin/data/searches.log";
open my $log, '<', $path or die "$0: cannot read $path: $!\n";

tie my %count, 'Tie::IxHash';
while (my $line = <$log>) {
    my ($query) = $line =~ /[?&]q=([^&\s]*)/;
    next unless defined $query;
    $query =~ tr/+/ /;
    $query =~ s/%([[:xdigit:]]{2})/chr hex $1/ge;
    $count{ lc $_ }++ for split ' ', $query;
}

die "No searches in $path\n" unless %count;
printf "%-12s %s\n", substr($_, 0, 12), '*' x $count{$_} for keys %count;
