# Perl's side of src/groups/io.ts.
use v5.36;

my %passes = (
    read => sub ($mode, $work) {
        open my $file, $mode, $work->{keys}[0] or die $!;
        my $sum = 0;
        while (<$file>) { $sum += length }
        return $sum;
    },
    say => sub ($mode, $work) {
        open my $file, $mode, 'said-by-perl.txt' or die $!;
        say $file 'line ', $_, ' of the report' for 0 .. $work->{operations} - 1;
        close $file or die $!;
        return -s 'said-by-perl.txt';
    },
);

sub ($name, $mode, $work) {
    return sub { $passes{$name}->($mode, $work) };
};
