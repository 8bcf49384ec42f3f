# Reads a text however it was saved. The ports have the :auto layer of perltie/io for this.
package ReadText;
use v5.36;
use Encode qw(decode FB_CROAK LEAVE_SRC);
use Exporter qw(import);
use Unicode::Normalize qw(NFC);

our @EXPORT_OK = qw(read_text);

# The text of a file, with its accents composed and "\n" between its lines. If there is none, says why and exits.
sub read_text ($path) {
    open my $file, '<:raw', $path or fail($path, lcfirst $!);
    my $bytes = do { local $/; <$file> } // fail($path, lcfirst $!);
    my $text  = decoded(encoding_of($path, $bytes), $bytes);
    fail($path, 'it is not text in UTF-8, UTF-16 or Windows-1252') if !defined $text || $text =~ /[\0-\x08]/;
    return NFC($text =~ s/\A\x{feff}//r =~ s/\r\n?/\n/gr);
}

sub encoding_of ($path, $bytes) {
    return 'UTF-8'    if $bytes =~ /\A\xef\xbb\xbf/;
    return 'UTF-16LE' if $bytes =~ /\A\xff\xfe/;
    return 'UTF-16BE' if $bytes =~ /\A\xfe\xff/;
    return defined decoded('UTF-8', $bytes) ? 'UTF-8' : legacy_encoding_of($path, $bytes) unless $bytes =~ /\0/;

    # In UTF-16 each space has a zero. Far more spaces mean another encoding, with a stray zero.
    return 'UTF-8' if ($bytes =~ tr/ //) > 4 * ($bytes =~ tr/\0//);

    # UTF-16 with no mark: the zeros are mostly the high halves of spaces and Latin letters.
    my $lean = 0;
    $lean += $-[0] % 2 ? 1 : -1 while $bytes =~ /\0/g;
    return $lean > 0 ? 'UTF-16LE' : 'UTF-16BE';
}

# A file that is mostly UTF-8 has been damaged, and reading it as Windows-1252 would spoil every accent in silence.
sub legacy_encoding_of ($path, $bytes) {
    my $text = decode('UTF-8', $bytes);
    return 'cp1252' if (() = $text =~ /[^\0-\x7f\x{fffd}]/g) <= ($text =~ tr/\x{fffd}//);
    my $line = 1 + (substr($text, 0, index $text, "\x{fffd}") =~ tr/\n//);
    fail($path, "line $line has a byte that is not UTF-8, as the rest is; mend it or save the file again");
}

sub decoded ($encoding, $bytes) {
    # Windows itself reads the five bytes that its code page leaves unassigned as control characters.
    my $on_fault = $encoding eq 'cp1252' ? sub ($byte) { chr $byte } : FB_CROAK | LEAVE_SRC;
    return scalar eval { decode($encoding, $bytes, $on_fault) };
}

sub fail ($path, $reason) {
    binmode STDERR;
    print STDERR "Cannot read $path: $reason\n";
    exit 1;
}

1;
