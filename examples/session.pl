# A login whose code works once, and whose sessions end after two seconds.
# Debian does not have Tie::Scalar::Timeout: the Perl needs it from CPAN.
use v5.36;
use Tie::Scalar::Timeout;
use Time::HiRes qw(sleep);

tie my $code, 'Tie::Scalar::Timeout', VALUE => '4711', NUM_USES => 1, POLICY => 'spent';
my %role;

sub log_in ($user, $given) {
    return "$user: wrong code" if $given ne $code;
    tie $role{$user}, 'Tie::Scalar::Timeout', VALUE => 'editor', EXPIRES => '+2s', POLICY => 'timed out';
    return "$user: logged in";
}

say log_in('first', '4711');
say log_in('second', '4711');
say "first is now: $role{first}";
sleep 2.1;
say "first is now: $role{first}";
