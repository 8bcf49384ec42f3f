# Perl's side of src/groups/operations.ts, which holds the code of each operation.
use v5.36;
use Tie::Hash;
use Tie::IxHash;

sub ($code, $work) {
    my @lines = $work->{sequence}->@*;
    utf8::encode($_) for @lines;
    my @words    = map { [ split / /, s/\n//r ] } @lines;
    my %thousand = map { ("key$_" => 1) } 0 .. 999;
    my %ten      = map { ("${_}key" => 1) } split //, 'qwertyuiop';
    my ($kept, $n, %h);
    my $source = '[a-c]z+ ';
    open my $out, '>', 'printed-by-perl.txt' or die $!;

    # The code is compiled into the loop, which sets only the variables that the code names.
    my $setting = join '', $code =~ /\$word\b/ ? 'my $word = $words[$at][0];' : (),
        $code =~ /\$words\b/ ? 'my $words = $words[$at];' : ();
    no feature 'unicode_strings';
    return eval qq{
        sub {
            my (\$sum, \$at) = (0, 0);
            for my \$line (\@lines) { $setting \$sum += do { $code }; \$at++ }
            return \$sum;
        }
    } // die $@;
};
