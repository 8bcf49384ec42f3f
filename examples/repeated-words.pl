# The words that repeat in a text, with their counts: case ignored, first spelling kept, in order of appearance.
use v5.36;
use Hash::Case::Lower;
use Tie::Hash::Indexed;
use open qw(:std :utf8);
use FindBin; use lib "$FindBin::Bin/lib"; use ReadText qw(read_text);

my $text = read_text($ARGV[0] // "$FindBin::Bin/../README.md");

tie my %spelling, 'Hash::Case::Lower';
tie my %count, 'Tie::Hash::Indexed';

for my $word ($text =~ /\w+(?:['\x{2019}]\w+)*/g) {
    $spelling{$word} //= $word;
    $count{ $spelling{$word} }++;
}

for my $word (keys %count) {
    say "$word: $count{$word}" if $count{$word} > 1;
}
