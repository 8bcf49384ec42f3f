# Reads HTTP headers whatever their case, joins those that repeat, and makes a CGI environment of them.
use v5.36;
use Hash::Case::Preserve;
use Hash::Case::Upper;

my @lines = ('Host: example.org', 'accept: text/html', 'X-Token: s3cret', 'ACCEPT: */*', 'User-Agent: curl/8.5');

tie my %header, 'Hash::Case::Preserve', keep => 'FIRST';
for my $line (@lines) {
    my ($name, $value) = split /:\s*/, $line, 2;
    $header{$name} .= exists $header{$name} ? ", $value" : $value;
}

say 'not forwarded: ', delete $header{'x-token'};
say "$_: $header{$_}" for sort keys %header;

tie my %env, 'Hash::Case::Upper';
$env{ 'http_' . s/-/_/gr } = $header{$_} for keys %header;
say "$_=$env{$_}" for sort keys %env;
