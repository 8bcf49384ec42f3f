# A handler of one's own: settings that report every change, with the old value, to a function given at tie.
use v5.36;
use Tie::Hash;

package Audited { use parent -norequire, 'Tie::ExtraHash';
    sub STORE ($self, $key, $value) {
        $self->[1]->("$key: " . ($self->FETCH($key) // 'unset') . " -> $value");
        $self->SUPER::STORE($key, $value);
    }
    sub DELETE ($self, $key) {
        $self->[1]->("$key: removed");
        return $self->SUPER::DELETE($key);
    }
}

tie my %setting, 'Audited', sub ($change) { say "audit: $change" };
$setting{level} = 'warn';
{ local $setting{level} = 'debug'; say "working at $setting{level}" }
{ local $setting{trace} = 'on'; say "tracing is $setting{trace}" }
