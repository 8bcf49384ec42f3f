# A board of jobs that several machines share, on the Redis server that REDIS_URL names.
use v5.36;
use Redis::Hash;

my $url = $ENV{REDIS_URL} // '';
die "Set REDIS_URL to a server that this example may write to\n" unless $url;

tie my %planner, 'Redis::Hash', 'example-jobs', server => $url =~ s{^redis://}{}r;
tie my %worker, 'Redis::Hash', 'example-jobs', server => $url =~ s{^redis://}{}r;

$planner{$_} = 'waiting' for qw(backup reindex thumbnails);
$worker{backup} = 'running';
delete $worker{reindex};

say "$_: $planner{$_}" for sort keys %planner;
%planner = ();
