# If the script ends by `die`, writes the status that `die` chose to the file that PERLTIE_DEATH names.
#
# The script may have a __DIE__ hook of its own, so this goes by what is left: a status other than 0, and no call of `exit`.
package PerltieDeath;
use strict;
use warnings;

# Matching takes the taint off.
my ($path) = delete($ENV{PERLTIE_DEATH}) =~ /(.*)/s;
my $process = $$;
my $has_exited;

*CORE::GLOBAL::exit = sub : prototype(;$) { $has_exited = 1; CORE::exit($_[0] // 0) };

sub record {
    return if $has_exited || $? == 0 || $$ != $process;
    open my $file, '>', $path or return;
    syswrite $file, $?;
}

# The END block that is compiled last runs first, before the script's own can change the status.
INIT { eval 'END { record() }' }

1;
