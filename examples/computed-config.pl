# A configuration whose values refer to each other and to the current stage, and are worked out when read.
# Debian does not have Sub::Hash: the Perl needs it from its PerlMonks page.
use v5.36;
use Sub::Hash;
use utf8;

my $expand = sub ($key, $value, $self, $stage) {
    return $value =~ s/\$(\w+)/$1 eq 'stage' ? $stage : $self->FETCH($1)/ger;
};

my $stage = 'test';
tie my %config, 'Sub::Hash', sub ($key, $value, @) { $value =~ /\$/ && $expand }, $stage;

$config{domain} = 'example.org';
$config{host} = '$stage.$domain';
$config{url} = 'https://$host/api';
say $config{url};

$stage = 'live';
$config{domain} = 'example.net';
say $config{url};
say 'written as ', tied(%config)->value('url');
