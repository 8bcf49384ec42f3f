# Locks an account after three bad passwords, across processes, with a small cache of those already locked.
# Debian does not have IPC::Cache or Tie::Cache::LRU::Expires: the Perl needs them from CPAN.
use v5.36;
use IPC::Cache;
use Tie::Cache::LRU::Expires;

my $failures = IPC::Cache->new({ namespace => 'failures', expires_in => 600, cache_key => 'PTLT' });
tie my %locked, 'Tie::Cache::LRU::Expires', EXPIRES => 60, ENTRIES => 1000;

sub refuse ($account) {
    return 'locked, as this process knows' if $locked{$account};
    my $count = ($failures->get($account) // 0) + 1;
    $failures->set($account, $count);
    $locked{$account} = 1 if $count >= 3;
    return $count >= 3 ? 'locked' : "bad password $count";
}

say "$_: ", refuse($_) for qw(root guest root root root);
say 'locked accounts: ', tied(%locked)->lru_size;
IPC::Cache::CLEAR('PTLT');
