# A dispatch table keyed by patterns: the first one that matches the input chooses the code.
# Debian does not have Tie::RegexpHash: the Perl needs it from CPAN.
use v5.36;
use Tie::RegexpHash;
use List::Util qw(sum);

my $number = qr/^\d+$/;
my $word = qr/^\w+$/;
my $sum = qr/^ \d+ (?: \+ \d+ )+ $/x;

tie my %table, 'Tie::RegexpHash';
$table{common} = sub ($input) { "-> $input" };
$table{run} = sub ($input) { $table{common}->($table{$input}->($input)) };
$table{$number} = sub ($input) { "a number, and twice it is " . $input * 2 };
$table{$word} = sub ($input) { "a word of " . length($input) . " letters" };
$table{$sum} = sub ($input) { "a sum of " . sum split /\+/, $input };

for my $input ('21', 'hello', '1+2+3', '?!') {
    say $input, ' ', exists $table{$input} ? $table{run}->($input) : 'has no rule';
}
