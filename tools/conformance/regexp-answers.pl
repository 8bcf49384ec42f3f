# Reads questions about patterns, one JSON object a line, and prints what this Perl answers on decoded text.
use v5.36;
no warnings;
use JSON::PP;
use Time::HiRes qw(clock_gettime CLOCK_PROCESS_CPUTIME_ID setitimer ITIMER_VIRTUAL);

my $json = JSON::PP->new->utf8->allow_nonref;

sub decoded ($text) { utf8::upgrade($text); $text }

sub groups ($subject) {
    [ map { defined $-[$_] && defined $+[$_] ? substr $subject, $-[$_], $+[$_] - $-[$_] : undef } 0 .. $#+ ];
}

# A rule's functions cannot travel as JSON, so {show => ...} stands for one that prints what it was given.
sub rule ($given) {
    my %rule = %$given;
    for my $function ( grep { ref } @rule{ grep { exists $rule{$_} } qw(replacement store) } ) {
        my $format = $function->{show};
        $function = sub ($seen) {
            my %fields = ( %$seen, submatches => join( ',', $seen->{submatches}->@* ), opts => $seen->{opts}{tag} );
            $format =~ s/\{(\w+)\}/$fields{$1}/gr;
        };
    }
    \%rule;
}

my %ASK = (
    match => sub ( $subject, $re, $ ) { $subject =~ $re ? groups($subject) : undef },
    all   => sub ( $subject, $re, $ ) {
        my @all;
        push @all, [ $-[0], groups($subject)->@* ] while $subject =~ /$re/g;
        \@all;
    },
    subst     => sub ( $subject, $re, $ ) { $subject =~ s/$re/<$&>/gr },
    split     => sub ( $subject, $re, $case ) { [ split $re, $subject, $case->{limit} ] },
    quotemeta => sub ( $subject, $, $ ) { quotemeta $subject },
    time      => sub ( $subject, $re, $case ) {
        # Perl is quicker on bytes, which is how a script would have ASCII.
        utf8::downgrade($subject) if $subject !~ /[^\0-\x7f]/;
        local $SIG{VTALRM} = sub (@) { die "Out of time\n" };
        setitimer( ITIMER_VIRTUAL, $case->{patience} / 1000 );
        my $start = clock_gettime(CLOCK_PROCESS_CPUTIME_ID);
        my $found = eval { $subject =~ $re ? $+[0] - $-[0] : -1 };
        setitimer( ITIMER_VIRTUAL, 0 );
        [ $found // die($@), 1000 * ( clock_gettime(CLOCK_PROCESS_CPUTIME_ID) - $start ) ];
    },
    reggrp    => sub ( $subject, $, $case ) {
        require Regexp::RegGrp;
        my $rules = Regexp::RegGrp->new(
            { reggrp => [ map { rule($_) } $case->{reggrp}->@* ], restore_pattern => $case->{restore_pattern} } );
        my $text = $rules->exec( \$subject, { tag => 'T' } );
        [ $text, scalar $rules->restore_stored( \$text ) ];
    },
);

while ( my $line = <STDIN> ) {
    my $case    = $json->decode($line);
    $case->{subject} = join '', map { $_->[0] x $_->[1] } $case->{pieces}->@* if $case->{pieces};
    my $pattern = decoded( $case->{pattern} // '' );
    my $flags   = ( $case->{flags} // '' ) =~ tr/a-z//cdr;
    my $answer  = eval {
        my $re = eval "no feature 'unicode_strings'; qr/\$pattern/$flags" or die $@;
        +{ value => scalar $ASK{ $case->{ask} // 'match' }->( decoded( $case->{subject} ), $re, $case ) };
    };
    say $json->encode( $answer // { error => "$@" } );
}
