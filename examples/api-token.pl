# Asks for a new API token after every third use, and reads the settings again only when their file has changed.
use v5.36;
use Memoize;
use Memoize::Expire; use Memoize::ExpireFile;
use FindBin; use lib "$FindBin::Bin/lib"; use Scratch qw(read_file scratch_file write_file);

my $issued = 0;
my $new_token = sub ($host) { "$host-" . ++$issued };
my $token = memoize($new_token, SCALAR_CACHE => [ TIE => 'Memoize::Expire', LIFETIME => 3600, NUM_USES => 3 ]);
my $setting = memoize(\&read_file, SCALAR_CACHE => [ TIE => 'Memoize::ExpireFile' ]);

my $path = scratch_file('host.conf');
write_file($path, 'staging');
utime 1, 1, $path;

for my $request (1, 2, 3, 4, 5, 6) {
    write_file($path, 'live') if $request == 5;
    say "request $request uses " . $token->(scalar $setting->($path));
}
