# Tie::File's side of src/groups/tie-file.ts. Each pass ties the file anew, and so starts with nothing cached.
use strict;
use warnings;
use Tie::File;

sub {
    my ($task, $work) = @_;
    my ($keys, $count) = @$work{qw(keys operations)};
    my @texts = map { "$keys->[$_ % @$keys] is on line $_ of the file" } 0 .. $count - 1;
    my $whole = $task eq 'append' ? '' : join '', map { "$_\n" } @texts;
    my $path  = "perl-$$.txt";
    my $reset = sub {
        open my $file, '>', $path or die "$path: $!";
        print $file $whole;
        close $file or die "$path: $!";
    };
    my %work = (
        scan   => sub { my $sum = 0; $sum += length for @{ $_[0] }; $sum },
        append => sub { push @{ $_[0] }, $_ for @texts; 0 },
        edit   => sub { $_ = "> $_" for @{ $_[0] }; 0 },
    );
    $reset->();
    sub {
        $reset->() if $task ne 'scan';
        tie my @lines, 'Tie::File', $path or die "$path: $!";
        my $sum = $work{$task}->(\@lines);
        untie @lines;
        $sum + -s $path;
    };
};
