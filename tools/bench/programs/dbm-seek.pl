# Scans the BTREE that dbm-index has made, and seeks the orders of each customer and day in it.
use strict;
use warnings;
use DB_File;

my $db = tie my %index, 'DB_File', 'index.db', O_RDONLY, 0, $DB_BTREE or die "Cannot open index.db: $!\n";
my ($key, $value);
for my $region (qw(north south)) {
    my $count = 0;
    for (my $status = $db->seq($key, $value, R_FIRST); $status == 0; $status = $db->seq($key, $value, R_NEXT)) {
        $count++ if index($value, $region) == 0;
    }
    print "$region: $count\n";
}
my $found = 0;
while (my $line = <>) {
    my (undef, $date, undef, $customer) = split /\t/, $line;
    my $prefix = $key = "$customer:$date:";
    my $status = $db->seq($key, $value, R_CURSOR);
    for (my $shown = 0; $shown < 3 && $status == 0 && index($key, $prefix) == 0; $shown++) {
        $found += length $value;
        $status = $db->seq($key, $value, R_NEXT);
    }
}
print "$found bytes found\n";
