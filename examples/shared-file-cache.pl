# Files cached where every process on the machine finds them, and read again when they change.
use v5.36;
use IPC::SharedCache;
use FindBin;
use lib "$FindBin::Bin/lib"; use Scratch qw(read_file scratch_file write_file);

sub load ($path) {
    say '(reading from disk)';
    return { size => -s $path, text => read_file($path) };
}
my $is_fresh = sub ($path, $file) { $file->{size} == -s $path };

tie my %first, 'IPC::SharedCache', ipc_key => 'PTFC', load_callback => \&load, validate_callback => $is_fresh;
tie my %second, 'IPC::SharedCache', ipc_key => 'PTFC', load_callback => \&load, validate_callback => $is_fresh;

my $page = scratch_file('index.html');
write_file($page, 'Welcome');
say "first: $first{$page}{text}";
say "second: $second{$page}{text}";
write_file($page, 'Welcome back');
say "second: $second{$page}{text}";
say "first: $first{$page}{text}";

IPC::SharedCache::remove('PTFC');
