# Perl's side of src/groups/builtins.ts.
use v5.36;

my %calls = (
    'a report row' => q{ sprintf "%-12s %6d %9.2f\n", $word, $at, $at / 7 },
    'a timestamp'  => q{ sprintf '%04d-%02d-%02d %02d:%02d:%02d',
        1990 + $at % 40, 1 + $at % 12, 1 + $at % 28, $at % 24, $at % 60, $at % 59 },
    'a message'    => q{ sprintf '%s: line %d: unknown word "%s"', 'input.txt', $at, $word },
    'a percentage' => q{ sprintf '%.1f%%', $at / 81 },
    'a hex dump'   => q{ sprintf '%08x  %02x %02x', $at * 16, $at % 256, $at % 251 },
);

sub ($name, $work) {
    # The words come from JSON marked as UTF-8, which would slow Perl's sprintf.
    my @words = $work->{sequence}->@*;
    utf8::downgrade($_) for @words;

    # The call is compiled into the loop, so that Perl pays for no call of a sub.
    my $pass = q{
        sub {
            my ($sum, $at) = (0, 0);
            for my $word (@words) {
                my $text = CALL;
                $sum += length($text) + ord substr $text, -1;
                $at++;
            }
            return $sum;
        }
    };
    return eval($pass =~ s/CALL/$calls{$name}/r) // die $@;
};
