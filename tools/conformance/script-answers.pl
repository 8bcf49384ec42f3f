# Evaluates each line of its input, a Perl expression, as a script that decodes nothing would. For each it prints a line of
# JSON: the list of results, each in hexadecimal.
use strict;
use Data::Dumper;
$Data::Dumper::Sortkeys = 1;

sub bytes { pack 'H*', shift }

# The groups of a match, then where each starts and ends, then the text around it.
sub found { (map({ defined $-[$_] ? substr($_[0], $-[$_], $+[$_] - $-[$_]) : undef } 0 .. $#+), $-[0], $+[0], $-[1], $`, $') }

while (my $expression = <STDIN>) {
    my @results = eval $expression;
    print $@ ? '"died"' : '[' . join(',', map { defined ? '"' . unpack('H*', $_) . '"' : 'null' } @results) . ']', "\n";
}
