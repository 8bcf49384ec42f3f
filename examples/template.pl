# Fills in a template and tidies its white space in one pass, leaving every <pre> block as it is.
use v5.36;
use Regexp::RegGrp;

my %field = (name => 'perltie', price => '$1');
my $page = "<h1>%name%</h1>\n\n<!-- draft -->  <p>Only   %price%!</p>\n<pre>\n  %name%   stays\n</pre>";

my $filler = Regexp::RegGrp->new({
    reggrp => [
        { regexp => qr/<pre>.*?<\/pre>/s, store => sub ($found) { $found->{match} } },
        { regexp => qr/%(\w+)%/, replacement => sub ($found) { $field{ $found->{submatches}[0] } } },
        { regexp => '<!--.*?-->\s*', replacement => '' },
        { regexp => qr/\s+/, replacement => ' ' },
    ],
});

$filler->exec(\$page);
$filler->restore_stored(\$page);
say $page;
