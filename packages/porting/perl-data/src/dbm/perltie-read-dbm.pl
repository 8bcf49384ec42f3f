# perl perltie-read-dbm.pl MODULE PATH [HASH|BTREE]
#
# Prints each record of a DBM file: its key and then its value, each after its length as a big-endian 32-bit number.
# The file is opened only for reading. On a failure, the last line of the standard error says why.
use strict;
use warnings;
use Fcntl qw(O_RDONLY);

my ($module, $path, $type) = @ARGV;
my $is_pair = $module eq 'SDBM_File' || $module eq 'NDBM_File';

# Damage can lead a library round in a circle, and no file has more records than bytes.
my $records_left = -s ($is_pair ? "$path.pag" : $path);

# It can also do so within one call. Then no record comes, and the alarm ends this program.
my $patience_in_seconds = 30;

# Takes a key and a value. Setting the alarm costs more than reading a record, so only every 64th does it.
sub print_record {
    alarm $patience_in_seconds if $records_left % 64 == 0;
    die "it is damaged: its records never end\n" if $records_left-- <= 0;
    print pack 'N/a N/a', @_ or cannot_print();
}

sub cannot_print {
    die "there is no room for a temporary copy ($!); set TMPDIR to another folder\n";
}

# Returns how many records there were.
sub print_hash {
    my ($hash) = @_;
    my $count = 0;
    while (my ($key, $value) = each %$hash) {
        die "it is damaged: a key has lost its value\n" if !defined $value;
        print_record($key, $value);
        $count++;
    }
    return $count;
}

# The libraries report some damage as the end of the records.
sub check_count {
    my ($found, $expected) = @_;
    die "it is damaged: $found of its $expected records were found\n" if $found != $expected;
}

sub read_db_file {
    require DB_File;
    no warnings 'once';
    my $info = $type eq 'BTREE' ? $DB_File::DB_BTREE : $DB_File::DB_HASH;
    $! = 0;
    my $db = tie my %hash, 'DB_File', $path, O_RDONLY, 0, $info
        or die "DB_File cannot open it (@{[ $! || 'no reason given' ]}); it is damaged, or of another Berkeley DB\n";

    # Unlike `each`, `seq` gives every value of a duplicate key, and tells a failure from the end.
    my ($key, $value) = ('', '');
    my $next = DB_File::R_NEXT();
    my $status = $db->seq($key, $value, DB_File::R_FIRST());
    while ($status == 0) {
        print_record($key // '', $value // '');
        $status = $db->seq($key, $value, $next);
    }
    die "it is damaged: DB_File failed part of the way through\n" if $status != 1;
}

sub read_gdbm {
    my ($file) = @_;
    require GDBM_File;
    no warnings 'once';
    my $db = tie my %hash, 'GDBM_File', $file, GDBM_File::GDBM_READER(), 0
        or die "GDBM_File cannot open it (@{[ $GDBM_File::gdbm_errno // $! ]}); it is damaged, or open for writing\n";
    my $found = print_hash(\%hash);
    alarm 0;
    check_count($found, $db->count) if $db->can('count');
}

# Beneath this NDBM is a GDBM file. GDBM_File is the better reader, since NDBM_File reports no failure.
sub read_ndbm {
    return read_gdbm("$path.pag") if eval { require GDBM_File };
    require NDBM_File;
    tie my %hash, 'NDBM_File', $path, O_RDONLY, 0 or die "NDBM_File cannot open it ($!)\n";
    print_hash(\%hash);
}

sub read_sdbm {
    require SDBM_File;
    tie my %hash, 'SDBM_File', $path, O_RDONLY, 0 or die "SDBM_File cannot open it ($!)\n";
    my $expected = count_sdbm_records();
    check_count(print_hash(\%hash), $expected);
}

# A page starts with the number of its keys and values.
sub count_sdbm_records {
    my $page_bytes = 1024;
    open my $pages, '<:raw', "$path.pag" or die "$!\n";
    my $count = 0;
    while (read $pages, my $page, $page_bytes) {
        alarm $patience_in_seconds;
        $count += int(unpack('S', $page) / 2);
    }
    return $count;
}

my %readers = (
    DB_File   => \&read_db_file,
    GDBM_File => sub { read_gdbm($path) },
    NDBM_File => \&read_ndbm,
    SDBM_File => \&read_sdbm,
);

binmode STDOUT;
alarm $patience_in_seconds;
$readers{$module}->();
close STDOUT or cannot_print();
