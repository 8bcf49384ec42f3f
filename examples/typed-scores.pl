# Takes scores from a form into a hash that accepts only whole numbers from 0 to 100.
use v5.36;
use Type::Tie;
use Types::Common::Numeric qw(IntRange); use experimental qw(try for_list);

my @form = (reading => '71', writing => '140', speaking => 'good', listening => '88');

tie my %score, 'Type::Tie::HASH', IntRange [ 0, 100 ];
$score{writing} = 55;

for my ($paper, $given) (@form) {
    try {
        $score{$paper} = $given;
    } catch ($error) {
        say "$paper: $given is not a score";
    }
}
say "$_: $score{$_}" for sort keys %score;
