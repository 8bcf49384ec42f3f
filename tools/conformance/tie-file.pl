# Reads cases as JSON, does the steps of each on a real Tie::File, and prints each answer with a digest of the file.
use v5.36;
use Digest::MD5 'md5_hex';
use JSON::PP;
use Tie::File;

my $path = shift;
my @a;

my %STEPS = (
    fetch     => sub ($at)          { $a[$at] },
    store     => sub ($at, $value)  { $a[$at] = $value; undef },
    prepend   => sub ($at, $value)  { $a[$at] = $value . ($a[$at] // ''); undef },
    exists    => sub ($at)          { exists $a[$at] ? 1 : 0 },
    delete    => sub ($at)          { delete $a[$at] },
    size      => sub ()             { scalar @a },
    resize    => sub ($size)        { $#a = $size - 1; undef },
    push      => sub (@values)      { push @a, @values },
    unshift   => sub (@values)      { unshift @a, @values },
    pop       => sub ()             { pop @a },
    shift     => sub ()             { shift @a },
    splice    => sub ($at, $n, @v)  { [ splice @a, $at, $n, @v ] },
    assign    => sub (@values)      { @a = @values; undef },
    list      => sub ()             { [@a] },
    prefix    => sub ($from, $to)   { $a[$_] = "> $a[$_]" for $from .. $to; undef },
    offset    => sub ($at)          { $at < @a ? tied(@a)->offset($at) : undef },
    autochomp => sub ($on)          { tied(@a)->autochomp($on) ? 1 : 0 },
    defer     => sub ()             { tied(@a)->defer; undef },
    flush     => sub ()             { tied(@a)->flush; undef },
    discard   => sub ()             { tied(@a)->discard; undef },
    untie     => sub ()             { untie @a; undef },
);

sub digest () {
    open my $file, '<:raw', $path or die "$path: $!";
    local $/;
    md5_hex(<$file> // '');
}

sub answers ($case) {
    open my $file, '>:raw', $path or die "$path: $!";
    print $file $case->{contents};
    close $file or die "$path: $!";
    tie @a, 'Tie::File', $path, $case->{options}->%* or die "$path: $!";
    my @answers;
    for my $step ($case->{steps}->@*) {
        my ($name, @args) = @$step;
        my $answer = eval { $STEPS{$name}->(@args) };
        push @answers, [ $@ ? 'throws' : $answer, digest() ];
    }
    \@answers;
}

# A line of JSON is a case. Its UTF-8 is left undecoded, so that Tie::File gets bytes, as it does in a script.
my $json = JSON::PP->new;
while (my $line = <STDIN>) {
    my $case = $json->decode($line);
    $case->{contents} x= $case->{times};
    say $json->encode(answers($case));
}
