# Captures what a function prints by tying STDOUT, and then prints it in a frame.
use v5.36;
use Tie::Handle;

my $captured = '';
package Capture { use parent -norequire, 'Tie::Handle'; sub TIEHANDLE ($class) { bless {} }
    sub WRITE ($self, $text, @) {
        $captured .= $text;
    }
}

sub receipt {
    print 'tea', ' x ', 3, "\n";
    printf "total %6.2f\n", 3 * 1.115;
    say 'thank you';
}

tie *STDOUT, 'Capture';
receipt();
untie *STDOUT;

say '+', '-' x 14, '+';
printf "| %-12s |\n", $_ for split /\n/, $captured;
say '+', '-' x 14, '+';
