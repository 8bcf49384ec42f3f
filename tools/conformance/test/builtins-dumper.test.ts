import { describeWith } from '@perltie/harness';
import fc from 'fast-check';
import { box } from 'perltie';
import { Dumper } from 'perltie/builtins';
import { expectPerlsAnswers, generate, literal, PERL } from './builtins-perl';
import { numbers, textOf } from './builtins-values';

class Point {}
class Path extends Array {}

const words = textOf([...'aab01- \n\'"\\$@é€😀'], 3);

/** Each kind of reference: how Perl and JavaScript make one, and put a value into it. */
const hash = { store: (key) => `->{${literal(key)}}`, put: (made, key, value) => (made[key] = value) };
const array = { store: (_, name) => `->[@{${name}}]`, put: (made, _, value) => made.push(value) };
const KINDS = {
  hash: { perl: '{}', make: () => ({}), ...hash },
  object: { perl: "bless({}, 'Point')", make: () => new Point(), ...hash },
  array: { perl: '[]', make: () => [], ...array },
  list: { perl: "bless([], 'Path')", make: () => new Path(), ...array },
  scalar: {
    perl: 'do { \\my $x }',
    make: () => box(),
    store: () => '->$*',
    put: (made, _, value) => (made.value = value),
  },
  code: { perl: 'do { my $x; sub { $x } }', make: () => () => {} },
  pattern: { perl: 'do { no feature "unicode_strings"; qr/a\\/\\d+$/mi }', make: () => /a\/\d+$/im },
};

const SIZE = 5;
const kinds = fc.array(fc.constantFrom('hash', 'hash', 'array', ...Object.keys(KINDS)), {
  minLength: SIZE,
  maxLength: SIZE,
});
/** A scalar, or in brackets the number of a reference: so the data has shared parts and cycles. */
const items = fc.oneof(
  words,
  numbers.filter((number) => !Object.is(number, -0)),
  fc.tuple(fc.nat(SIZE - 1)),
  fc.tuple(fc.nat(SIZE - 1)),
);
const stores = fc.array(fc.tuple(fc.nat(SIZE - 1), words, items), { maxLength: 16, size: 'max' });

function dumping(names, steps, shown, Indent, Terse) {
  const made = names.map((name) => KINDS[name].make());
  const perlFor = (item) => (Array.isArray(item) ? `$r[${item[0]}]` : literal(item));
  const valueFor = (item) => (Array.isArray(item) ? made[item[0]] : item);
  const perl = [`my @r = (${names.map((name) => KINDS[name].perl)})`];
  for (const [at, key, item] of steps) {
    const { store, put } = KINDS[names[at]];
    if (!put) continue;
    perl.push(`$r[${at}]${store(key, `$r[${at}]`)} = ${perlFor(item)}`);
    put(made[at], key, valueFor(item));
  }
  perl.push(`local ($Data::Dumper::Sortkeys, $Data::Dumper::Indent, $Data::Dumper::Terse) = (1, ${Indent}, ${Terse})`);
  perl.push(`scalar Dumper(${shown.map(perlFor)})`);
  return [perl.join('; '), () => Object.assign(Dumper, { Sortkeys: 1, Indent, Terse })(...shown.map(valueFor))];
}

describeWith(PERL, 'Dumper agrees with Data::Dumper', () => {
  test('on data of every kind, with cycles, under every setting', () => {
    const shown = fc.array(items, { minLength: 1, maxLength: 3 });
    expectPerlsAnswers(generate(700, [kinds, stores, shown, fc.nat(3), fc.nat(1)], dumping));
  });
});
