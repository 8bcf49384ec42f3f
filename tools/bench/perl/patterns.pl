# Counts the matches of a workload's patterns, its keys, in its subjects. With `cold`, each pass compiles them afresh.
use v5.36;

sub ( $heat, $work ) {
    my ( $sources, $subjects ) = $work->@{qw(keys sequence)};
    utf8::downgrade( $_, 1 ) for @$sources, @$subjects;
    my $compile = sub { [ map { qr/$_/ } @$sources ] };
    my $patterns = $heat eq 'cold' ? undef : $compile->();
    return sub {
        my $sum = 0;
        for my $pattern ( ( $patterns // $compile->() )->@* ) {
            for my $subject (@$subjects) { $sum++ if $subject =~ $pattern }
        }
        return $sum;
    };
};
