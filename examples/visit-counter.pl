# Counts visits in a file, which keeps them from one tie to the next.
use v5.36;
use DB_File;
use FindBin; use lib "$FindBin::Bin/lib"; use Scratch qw(scratch_file);

my $path = scratch_file('visits.db');
my %visits;

for my $day ('home shop home', 'home help') {
    tie %visits, 'DB_File', $path, O_RDWR | O_CREAT, 0600 or die "$path: $!";
    $visits{$_}++ for split ' ', $day;
    untie %visits;
}

tie %visits, 'DB_File', $path, O_RDONLY or die "$path: $!";
say "$_: $visits{$_}" for sort keys %visits;
untie %visits;
