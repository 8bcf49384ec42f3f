# Reads scripts of handle operations as JSON, one a line, and prints what each operation gave. See test/handles-perl.ts.
use v5.36;
no warnings;
use JSON::PP;

my $json = JSON::PP->new->utf8->allow_nonref;
my ($fh, $told);

sub truth ($value) { $value ? JSON::PP::true : JSON::PP::false }

my %operations = (
    print    => sub (@items) { truth(print $fh @items) },
    say      => sub (@items) { truth(say $fh @items) },
    printf   => sub ($format, @args) { truth(printf $fh $format, @args) },
    readline => sub () { scalar readline $fh },
    lines    => sub () { my @lines; while (my $line = <$fh>) { push @lines, $line } \@lines },
    getc     => sub () { getc $fh },
    read     => sub ($length) { read $fh, my ($text), $length; $text },
    eof      => sub () { truth(eof $fh) },
    tell     => sub () { $told = tell $fh },
    seek     => sub ($position, $whence) { truth(seek $fh, $position, $whence) },
    go_back  => sub () { truth(seek $fh, $told, 0) },
    binmode  => sub (@layers) { truth(@layers ? binmode $fh, $layers[0] : binmode $fh) },
    fileno   => sub () { fileno $fh },
    open     => sub ($mode, $path) { truth(open $fh, $mode, $path) },
    close    => sub () { truth(close $fh) },
    input_line_number      => sub () { 0 + $fh->input_line_number },
    input_record_separator => sub ($separator) { my $old = $/; $/ = $separator; $old },
);

sub perform ($steps) {
    local $/ = "\n";
    $told = 0;
    return [ map { my ($name, @args) = @$_; scalar $operations{$name}->(@args) } @$steps ];
}

sub on_file ($script) {
    my $path = "$ARGV[0]/perl-$$-" . ++state $files;
    open my $raw, '+>:raw', $path or die $!;
    print $raw pack 'H*', $script->{bytes};
    close $raw;
    undef $fh;
    open $fh, $script->{mode}, $path or die $!;
    my $answers = perform($script->{steps});
    close $fh;
    open $raw, '<:raw', $path or die $!;
    return { answers => $answers, bytes => unpack 'H*', do { local $/; <$raw> } };
}

sub on_box ($script) {
    my $text = $script->{text};
    undef $fh;
    open $fh, $script->{mode}, \$text or die $!;
    my $answers = perform($script->{steps});
    close $fh;
    return { answers => $answers, text => $text };
}

my @calls;

package Recorder {
    sub TIEHANDLE ($class) { bless [ "one\n", "two\n" ], $class }
    sub READLINE ($self) { push @calls, ['READLINE']; shift @$self }

    # Perl's `say` passes its newline in $\, and its READ is given a buffer to fill.
    sub PRINT ($self, @items) { push @calls, [ 'PRINT', @items, $\ // () ]; 1 }
    sub READ { push @calls, [ 'READ', $_[2] ]; $_[1] = 'read'; 4 }

    for my $name (qw(PRINTF GETC EOF CLOSE OPEN BINMODE FILENO SEEK TELL)) {
        no strict 'refs';
        *{$name} = sub ($self, @args) { push @calls, [ $name, @args ]; $name eq 'GETC' ? 'c' : 7 };
    }
}

package Writer {
    require Tie::Handle;
    our @ISA = 'Tie::Handle';
    sub TIEHANDLE ($class) { bless [], $class }
    sub WRITE ($self, @args) { push @calls, [ 'WRITE', @args ]; 1 }
    sub READ { push @calls, [ 'READ', $_[2] ]; $_[1] = 'r'; 1 }
}

sub on_tied ($script) {
    @calls = ();
    $fh = \do { local *HANDLE };
    tie *$fh, $script->{handler};
    return { answers => perform($script->{steps}), calls => \@calls };
}

while (my $line = <STDIN>) {
    my $script = $json->decode($line);
    my $run    = $script->{handler} ? \&on_tied : exists $script->{text} ? \&on_box : \&on_file;
    say $json->encode($run->($script));
}
