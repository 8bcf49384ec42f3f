# Records each write to a tied variable as a line of JSON, in the file that PERLTIE_TRACE names.
#
# It uses the debugger's hook, DB::sub, which `caller` does not show, so no class is wrapped or changed. The hook is
# switched on after the script has been compiled: the script's own calls then pass it by, and Perl's calls of tie methods
# do not.
package PerltieTrace;
use strict;
use warnings;
no overloading;
use Scalar::Util ();

my @WRITES = qw(STORE DELETE CLEAR STORESIZE PUSH POP SHIFT UNSHIFT SPLICE PRINT PRINTF);
my @INSTALLED = grep { !ref && m{^/} } @INC;
my $HAS_B = eval { require B };
my $PROCESS = $$;

# Matching takes the taint off.
my ($writes_left, $most_parts, $path) = delete($ENV{PERLTIE_TRACE}) =~ /^(\d+) (\d+) (.*)/s;
my $parts_left;

# A lexical handle might be closed before the last DESTROY has run.
open TRACE, '>>:raw', $path or die "$path: $!\n";

# The handlers that are in the middle of a write, by address.
our %writing;

INIT { $^P |= 0x01 }

# Which of @WRITES a sub is to an object. Its own name would not tell, since it may be an alias or have none.
sub write_method {
    my ($sub, $object) = @_;
    return if $writes_left <= 0 || $$ != $PROCESS || !Scalar::Util::blessed($object) || $writing{ 0 + $object };
    # `$DB_BTREE` and its like are tied hashes in Perl, and plain settings in a port.
    return if ref($object) =~ /^DB_File::\w+INFO\z/;
    my $code = ref $sub ? $sub : \&$sub;
    my ($method) = grep { (UNIVERSAL::can($object, $_) || 0) == $code } @WRITES;
    return $method;
}

sub record {
    my ($method, $args) = @_;
    # Called from DB::sub, this gives the place of the call that was diverted there.
    my (undef, $file, $line) = caller 0;
    return if grep { index($file, "$_/") == 0 } @INSTALLED;
    local ($!, $@, $SIG{__DIE__});
    $parts_left = $most_parts;
    my @values = map { value(\$args->[$_]) } 1 .. $#$args;
    if ($method eq 'PRINT') {
        @values = map { ($_ ? text($,) : (), $values[$_]) } 0 .. $#values if defined $,;
        push @values, text($\) if defined $\;
    }
    $writes_left--;
    syswrite TRACE, sprintf qq({"method":"%s","args":[%s],"file":%s,"line":%d}\n), $method, join(',', @values), text($file), $line;
}

# Takes a reference to the scalar, since copying a tied one would FETCH.
sub value {
    my ($scalar) = @_;
    return opaque('...') if $parts_left-- <= 0 || is_tied($scalar);
    my $value = $$scalar;
    return 'null' if !defined $value;
    return is_number(\$value) ? qq({"number":"$value"}) : text($value) if !ref $value;
    return opaque(ref $value) if Scalar::Util::blessed($value);
    return array($value) if ref $value eq 'ARRAY' && !tied @$value;
    return hash($value) if ref $value eq 'HASH' && !tied %$value;
    return opaque(ref $value);
}

sub array {
    my ($array) = @_;
    return opaque('ARRAY') if @$array > $parts_left;
    return '[' . join(',', map { exists $array->[$_] ? value(\$array->[$_]) : 'null' } 0 .. $#$array) . ']';
}

sub hash {
    my ($hash) = @_;
    # Listing the keys would restart an `each` loop that is under way.
    return opaque('HASH') if !$HAS_B || B::svref_2object($hash)->RITER != -1 || keys %$hash > $parts_left;
    return '{"hash":{' . join(',', map { text($_) . ':' . value(\$hash->{$_}) } sort keys %$hash) . '}}';
}

sub opaque { '{"opaque":' . text($_[0]) . '}' }

# A JSON string that holds the text's bytes.
sub text {
    my $text = "$_[0]";
    utf8::encode($text) if utf8::is_utf8($text);
    $text =~ s/([\x00-\x1f"\\])/sprintf '\u%04x', ord $1/ge;
    return qq("$text");
}

sub is_number { $HAS_B && !(B::svref_2object($_[0])->FLAGS & B::SVf_POK()) && Scalar::Util::looks_like_number(${ $_[0] }) }

# True of a tied scalar, and of an element of a tied hash or array that has yet to be fetched.
sub is_tied {
    return tied ${ $_[0] } if !$HAS_B;
    my $scalar = B::svref_2object($_[0]);
    return $scalar->can('MAGIC') && $scalar->FLAGS & B::SVs_GMG() && grep { $_->TYPE eq 'p' || $_->TYPE eq 'q' } $scalar->MAGIC;
}

package DB;
no strict 'refs';
no warnings;

our $sub;

sub sub {
    # The first argument of any other sub may be a tied scalar, which must not be read.
    my $method = @_ && !PerltieTrace::is_tied(\$_[0]) && PerltieTrace::write_method($sub, $_[0]);
    return &$sub if !$method;
    PerltieTrace::record($method, \@_);
    local $PerltieTrace::writing{ Scalar::Util::refaddr($_[0]) } = 1;
    return &$sub;
}

sub lsub : lvalue { &$sub }

1;
