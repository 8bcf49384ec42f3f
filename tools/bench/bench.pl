# Perl's side of a contest. It answers each line of JSON on its input with one on its output, as src/worker.ts does.
use v5.36;
use FindBin ();
use JSON::PP ();
use Tie::Hash;
use Time::HiRes qw(clock_gettime CLOCK_PROCESS_CPUTIME_ID);

my $json = JSON::PP->new->utf8->allow_nonref;
my ($pass, $operations, $segment);

END { IPC::SharedCache::remove($segment) if $segment }

sub tied_to ($module, @args) {
    require $module =~ s{::}{/}gr . '.pm' unless $module->can('TIEHASH');
    @args = (sub { () }) if $module eq 'Tie::Memoize';
    if ($module eq 'IPC::SharedCache') {
        $segment = 0x7000_0000 + $$;
        @args = (ipc_key => $segment, load_callback => sub { [0] }, validate_callback => sub { 1 }, ipc_mode => 0600);
    }
    tie my %hash, $module, @args or die "$module: $!";
    %hash = () if $segment || $module eq 'DB_File';
    return \%hash;
}

sub matching ($source, $subjects) {
    my $pattern = qr/$source/;
    return sub {
        my $sum = 0;
        for my $subject (@$subjects) { my @groups = $subject =~ $pattern or next; $sum += $#+ + 1 }
        return $sum;
    };
}

sub pass_for ($operation, $subject, $keys, $sequence) {
    return matching($keys->[0], $sequence) if $operation eq 'match';
    my $hash = tied_to(@$subject);

    # IPC::SharedCache holds only references, and is slow enough that the extra step does not show.
    if ($segment) {
        $hash->{ $keys->[$_] } = [$_] for 0 .. $#$keys;
        return sub { my $sum = 0; $sum += $hash->{$_}[0] for @$sequence; $sum } if $operation eq 'read';
        return sub { my $at = 0; $hash->{$_} = [ $at++ ] for @$sequence; $hash->{ $sequence->[0] }[0] };
    }
    $hash->{ $keys->[$_] } = $_ for 0 .. $#$keys;
    return {
        read   => sub { my $sum = 0; $sum += $hash->{$_} for @$sequence; $sum },
        lookup => sub { my $sum = 0; $sum += exists $hash->{$_} ? $hash->{$_} : 0 for @$sequence; $sum },
        write  => sub { my $at = 0; $hash->{$_} = $at++ for @$sequence; 0 + $hash->{ $sequence->[0] } },
    }->{$operation};
}

sub answer ($request) {
    if (my $work = $request->{prepare}) {
        my $task = $request->{task};
        $pass = $task->{script}
            ? (do "$FindBin::Bin/perl/$task->{script}.pl" or die $@ || $!)->($task->{args}->@*, $work)
            : pass_for($task->@{qw(operation subject)}, $work->@{qw(keys sequence)});
        $operations = $work->{operations} // $work->{sequence}->@*;
        return $pass->();
    }
    my ($start, $passes, $seconds) = (clock_gettime(CLOCK_PROCESS_CPUTIME_ID), 0, 0);
    while ($seconds * 1000 < $request->{milliseconds}) {
        $pass->();
        $passes++;
        $seconds = clock_gettime(CLOCK_PROCESS_CPUTIME_ID) - $start;
    }
    return $seconds * 1e9 / ($passes * $operations);
}

$| = 1;
while (my $line = <STDIN>) { say $json->encode(answer($json->decode($line))) }
