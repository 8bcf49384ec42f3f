# Edits a file of settings where it lies, as an array of its lines.
use v5.36;
use Tie::File;
use FindBin; use lib "$FindBin::Bin/lib"; use Scratch qw(read_file scratch_file write_file);

my $path = scratch_file('server.conf');
write_file($path, "# draft\nport = 80\ndebug = on\nworkers = 2\n");

tie my @lines, 'Tie::File', $path or die "$path: $!";
shift @lines;
s/^port \h* = \h* \K \d+/8080/x for @lines;
splice @lines, 1, 1, 'debug = off', 'log = errors';
push @lines, 'timeout = 30';
say scalar @lines, " lines, ending in '$lines[-1]':";
untie @lines;

print read_file($path);
