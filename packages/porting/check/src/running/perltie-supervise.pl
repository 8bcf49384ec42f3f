# Runs one program, prints how it ended, and leaves none of its processes behind.
#
# The caller is blocked meanwhile and may be killed outright, so it cannot do this itself. This process stays in the
# caller's group, where Ctrl-C ends it. Its child, the keeper, leaves that group, so it lives to clear up.
use strict;
use warnings;
use POSIX ();

my ($caller, $scratch, $seconds, $most_bytes, $prctl, @command) = @ARGV;
my $PAUSE = 0.03;
my $PR_SET_CHILD_SUBREAPER = 36;

# A child's end cuts a pause short.
$SIG{CHLD} = sub { };

my $supervisor = $$;
my $keeper = fork // die "cannot fork: $!\n";
exit keep() if $keeper == 0;
pause() while waitpid($keeper, POSIX::WNOHANG) == 0 && getppid == $caller;
exit($? == 0 ? 0 : 1);

sub pause { select undef, undef, undef, $PAUSE }

sub now { (POSIX::times())[0] / POSIX::sysconf(POSIX::_SC_CLK_TCK()) }

sub keep {
    POSIX::setsid();
    # On Linux, a process that leaves the program's group becomes the keeper's child once its parent has gone.
    syscall 0 + $prctl, $PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0 if $prctl;
    my $program = start();
    my $ending = watch($program);
    kill KILL => -$program;
    end_children();
    return print($ending) ? 0 : 1 if getppid == $supervisor;
    require File::Path;
    chdir '/';
    File::Path::remove_tree($scratch, { error => \my $ignored });
    return 1;
}

sub start {
    my $program = fork // die "cannot fork: $!\n";
    # Both do it, since either may run first.
    setpgrp $program, $program;
    return $program if $program;
    open STDIN, '<', "$scratch/stdin" or die "$scratch/stdin: $!\n";
    open STDOUT, '>>', "$scratch/stdout" or die "$scratch/stdout: $!\n";
    open STDERR, '>>', "$scratch/stderr" or die "$scratch/stderr: $!\n";
    exec { $command[0] } @command or POSIX::_exit(127);
}

sub watch {
    my ($program) = @_;
    my $deadline = now() + $seconds;
    while (getppid == $supervisor) {
        my $has_ended = waitpid($program, POSIX::WNOHANG) != 0;
        return 'flood' if grep { (-s "$scratch/$_" || 0) > $most_bytes } qw(stdout stderr);
        return $? & 127 ? 'signal ' . ($? & 127) : 'exit ' . ($? >> 8) if $has_ended;
        return 'timeout' if now() > $deadline;
        pause();
    }
    return 'abandoned';
}

sub end_children {
    while ((my $ended = waitpid -1, POSIX::WNOHANG) >= 0) {
        next if $ended;
        my @children = children();
        # What is left has become another user's, through sudo or the like.
        return if @children && !kill KILL => @children;
        pause();
    }
}

sub children {
    opendir my $processes, '/proc' or return;
    return grep { /^\d+\z/ && parent_of($_) == $$ } readdir $processes;
}

sub parent_of {
    my ($process) = @_;
    open my $stat, '<', "/proc/$process/stat" or return 0;
    local $/;
    return (<$stat> // '') =~ /.*\) \S (\d+)/s ? $1 : 0;
}
