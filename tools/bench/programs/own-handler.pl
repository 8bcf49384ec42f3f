# Counts words in a hash whose handler ignores case and a final full stop.
use strict;
use warnings;
use feature qw(say signatures);

package Folded {
    sub fold ($key)                 { lc $key =~ s/\.$//r }
    sub TIEHASH ($class)            { bless { data => {} }, $class }
    sub FETCH ($self, $key)         { $self->{data}{ fold $key } }
    sub STORE ($self, $key, $value) { $self->{data}{ fold $key } = $value }
    sub FIRSTKEY ($self)            { keys $self->{data}->%*; each $self->{data}->%* }
    sub NEXTKEY ($self, $)          { each $self->{data}->%* }
}

tie my %count, 'Folded';
while (my $line = <>) {
    $count{$_}++ for split ' ', $line;
}
say "$_ $count{$_}" for sort keys %count;
