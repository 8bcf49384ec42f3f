# Evaluates each line of its input, a Perl expression, and prints what happened as a line of JSON.
use v5.36;
no warnings qw(uninitialized portable surrogate nonchar non_unicode void misc);
use Data::Dumper;

# Characters, as text that was read through a layer has them.
sub text (@codes) { my $text = pack 'W*', @codes; utf8::upgrade($text); $text }
sub double ($hex) { unpack 'd>', pack 'H*', $hex }

while (my $expression = <STDIN>) {
    my $warned = 'false';
    local $SIG{__WARN__} = sub { $warned = 'true' };
    utf8::decode($expression);
    my $answer = eval $expression;
    if ($@) { say '{"died":true}'; next }
    my $codes = defined $answer ? '[' . join(',', unpack 'W*', $answer) . ']' : 'null';
    say qq({"codes":$codes,"warned":$warned});
}
