# A directory as a hash: each file is read when its name is first used, and only then.
use v5.36;
use Tie::Memoize;
use FindBin;
use lib "$FindBin::Bin/lib"; use ReadText qw(read_text);

sub has_file ($name, $folder) {
    return $name =~ /^\w[\w.-]*\z/a && -e "$folder/$name" || ();
}

sub load ($name, $folder) {
    return unless has_file($name, $folder);
    say "(reading $name)";
    return read_text("$folder/$name") =~ s/\s+\z//r;
}

tie my %file, 'Tie::Memoize', \&load, "$FindBin::Bin/data/site", \&has_file, { 'robots.txt' => 'Allow: /' };

for my $name ('motd.txt', 'motd.txt', 'robots.txt', 'missing.txt', '../access.log') {
    say "$name: ", $file{$name} // 'not found';
}
say 'about.txt is there' if exists $file{'about.txt'};
say 'in memory: ', join ' ', sort keys %file;
