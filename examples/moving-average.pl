# A moving average, over an array that keeps only the last three readings that were pushed.
use v5.36;
use Tie::Array;
use List::Util qw(sum);

package Window { use parent -norequire, 'Tie::StdArray';
    sub PUSH ($self, @readings) {
        $self->SUPER::PUSH(@readings);
        $self->SHIFT while $self->FETCHSIZE > 3;
        return $self->FETCHSIZE;
    }
}

tie my @recent, 'Window';
for my $reading (2.5, 2, 4.25, 0.1, 0.2) {
    push @recent, $reading;
    printf "%-14s last %-4s mean %.1f\n", "@recent", $recent[-1], sum(@recent) / @recent;
}
