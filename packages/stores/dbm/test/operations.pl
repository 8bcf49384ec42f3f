# Runs sequences of operations on the real DB_File. Each line of input is one sequence, and gets one line of answers.
use strict;
use DB_File;
use JSON::PP;

my $json = JSON::PP->new->latin1->allow_nonref;
my %MOVES = (first => R_FIRST, last => R_LAST, next => R_NEXT, prev => R_PREV, cursor => R_CURSOR);
my (%h, $db, $setup, $path);

sub open_file {
    my $info = $setup->{btree} ? DB_File::BTREEINFO->new : DB_File::HASHINFO->new;
    $info->{flags} = R_DUP if $setup->{duplicates};
    $info->{compare} = sub { lc $_[1] cmp lc $_[0] } if $setup->{compare};
    $db = tie %h, 'DB_File', $path, O_RDWR | O_CREAT, 0644, $info or die "$path: $!";
    return unless $setup->{filters};
    $db->filter_store_key(sub { $_ .= "\0" });
    $db->filter_fetch_key(sub { s/\0\z// });
    $db->filter_store_value(sub { $_ = "<$_>" });
    $db->filter_fetch_value(sub { $_ = substr $_, 1, -1 });
}

sub close_file { undef $db; untie %h }

# Where there is no pair at the cursor, Berkeley DB has several codes for "no".
sub status { $_[0] ? 1 : 0 }

my %OPERATIONS = (
    fetch    => sub { scalar $h{ $_[0] } },
    store    => sub { $h{ $_[0] } = $_[1]; undef },
    exists   => sub { exists $h{ $_[0] } ? 1 : 0 },
    delete   => sub { delete $h{ $_[0] }; undef },
    clear    => sub { %h = @_; $db->seq(my $key, my $value, R_FIRST) },
    pairs    => sub { my @pairs; while (my @pair = each %h) { push @pairs, \@pair } \@pairs },
    get      => sub { my $value; [ $db->get($_[0], $value), $value ] },
    put      => sub { $db->put($_[0], $_[1]) },
    # Berkeley DB ignores R_NOOVERWRITE if the cursor is on a deleted duplicate of the key.
    put_new  => sub { $setup->{duplicates} && exists $h{ $_[0] } ? 1 : $db->put($_[0], $_[1], R_NOOVERWRITE) },
    put_here => sub { status $db->put($_[0], $_[1], R_CURSOR) },
    del      => sub { $db->del($_[0]) },
    del_here => sub { status $db->del($_[0], R_CURSOR) },
    get_dup  => sub { [ $db->get_dup($_[0]) ] },
    find_dup => sub { $db->find_dup($_[0], $_[1]) },
    del_dup  => sub { $db->del_dup($_[0], $_[1]) },
    sync     => sub { $db->sync },
    reopen   => sub { if (defined $path) { close_file; open_file } undef },
);
for my $move (keys %MOVES) {
    $OPERATIONS{$move} = sub { my ($key, $value) = @_; $db->seq($key, $value, $MOVES{$move}) ? 1 : [ $key, $value ] };
}

while (my $line = <STDIN>) {
    ($setup, my $steps) = @{ $json->decode($line) };
    $path = $setup->{memory} ? undef : "perl-$..db";
    open_file;
    print $json->encode([ map { my ($name, @arguments) = @$_; scalar $OPERATIONS{$name}->(@arguments) } @$steps ]), "\n";
    close_file;
}
