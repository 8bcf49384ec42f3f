# Files for an example to play with, removed when it ends. scratch.ts does the same for the ports.
package Scratch;
use v5.36;
use autodie;
use Exporter qw(import);
use File::Temp qw(tempdir);

our @EXPORT_OK = qw(read_file scratch_file write_file);

my $folder = tempdir('perltie-example-XXXXXX', TMPDIR => 1, CLEANUP => 1);

sub scratch_file ($name) { "$folder/$name" }

sub read_file ($path) {
    open my $file, '<', $path;
    local $/;
    return scalar <$file>;
}

sub write_file ($path, $text) {
    open my $file, '>', $path;
    print $file $text;
    close $file;
}

1;
