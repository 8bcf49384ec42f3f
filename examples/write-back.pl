# A write-back cache: changes gather in memory, and reach the slow store in batches and when the script ends.
use v5.36;
use Tie::Hash;

my %store = (home => 40);
package WriteBack { use parent -norequire, 'Tie::StdHash';
    sub FETCH ($self, $key) {
        return $self->SUPER::FETCH($key) // $store{$key};
    }
    sub STORE ($self, $key, $value) {
        $self->SUPER::STORE($key, $value);
        $self->flush if $self->SCALAR >= 3;
    }
    sub flush ($self) {
        say "writing $_=$self->{$_}" for sort keys %$self;
        $store{$_} = $self->{$_} for keys %$self;
        $self->CLEAR;
    }
    sub DESTROY ($self) {
        $self->flush;
    }
}

tie my %hits, 'WriteBack';
$hits{$_}++ for qw(home shop home help home shop shop);
say "home has $hits{home} hits, and the store knows of $store{home}";
