import { execFileSync } from 'node:child_process';
import { describeWith } from '@perltie/harness';
import fc from 'fast-check';
import { box, exactInteger, num, str } from 'perltie';
import * as builtins from 'perltie/builtins';
import { call, expectPerlsAnswers, generate, literal, PERL } from './builtins-perl';
import {
  CHARACTERS,
  isReadSoundly,
  longIntegers,
  numbers,
  numberTexts,
  positions,
  scalars,
  textOf,
  texts,
} from './builtins-values';

const { chomp, cmp, int, join, mod, range, repeat, sort, sprintf, substr, tr } = builtins;

const calls = (count, name, ...arbitraries) =>
  generate(count, arbitraries, (...args) => call(name, builtins[name], ...args));

const operator = (symbol, ours) => (a, b) => [
  `my ($x, $y) = (${literal(a)}, ${literal(b)}); $x ${symbol} $y`,
  () => ours(a, b),
];

/** What a function returns for a variable, and what the variable then holds. */
const changing = (value, perl, ours) => [
  `my $x = ${literal(value)}; my $answer = ${perl}; "$answer|$x"`,
  () => {
    const variable = box(value);
    return join('|', [ours(variable), variable]);
  },
];

/** A result from plain numbers is a plain number, so past 2 ** 53 it has Perl's value but not all of Perl's digits. */
function asPrinted(operands, [perl, ours]) {
  const isLong = (operand) => typeof operand !== 'number' && (exactInteger(operand) ?? 0n) ** 2n > 2n ** 106n;
  const isHuge = (operand) => Math.abs(parseFloat(str(operand))) >= 2 ** 64 && exactInteger(operand) === undefined;
  if (operands.some(isLong) && !operands.some(isHuge)) return [perl, ours];
  return [`sprintf '%.17g', do { ${perl} } || 0`, () => sprintf('%.17g', ours())];
}

describeWith(PERL, 'the builtins agree with Perl', () => {
  test("core's str and num, with which they convert", () => {
    const fifteenDigits = fc.integer({ min: 1e14, max: 9e14 });
    const ties = fc
      .tuple(fifteenDigits, fc.nat(14))
      .map(([digits, places]) => (2 * Math.floor(digits / 5 ** places) + 1) / 2 ** (places + 1));
    const longTies = fifteenDigits.map((digits) => Number(`${digits}50`));
    expectPerlsAnswers([
      ...generate(600, [fc.oneof(numbers, ties, longTies)], (value) => [`'' . ${literal(value)}`, () => str(value)]),
      ...generate(600, [numberTexts], (text) => [
        `sprintf '%.17g', ${literal(text)}`,
        () => sprintf('%.17g', num(text)),
      ]),
    ]);
  });

  test('length, substr, index and rindex', () => {
    const parts = textOf(CHARACTERS, 2);
    expectPerlsAnswers([
      ...calls(200, 'length', scalars),
      ...calls(200, 'substr', scalars, positions),
      ...calls(600, 'substr', texts, positions, positions),
      ...generate(400, [texts, positions, positions, parts], (text, ...args) =>
        changing(text, `substr($x, ${args.map(literal)})`, (variable) => substr(variable, ...args)),
      ),
      ...['index', 'rindex'].flatMap((name) => [
        ...calls(200, name, texts, parts),
        ...calls(500, name, texts, parts, positions),
      ]),
    ]);
  });

  test('cmp, sort, join, repeat and chomp', () => {
    const lists = fc.oneof(fc.array(scalars, { maxLength: 6 }), fc.array(textOf([...'aB1é\uffee'], 2)));
    const near = textOf(['a', '😀', '💀', '\udc80', '\uffee'], 3);
    expectPerlsAnswers([
      ...generate(200, [scalars, scalars], operator('cmp', cmp)),
      ...generate(300, [near, near], operator('cmp', cmp)),
      ...generate(200, [scalars, fc.oneof(positions, fc.constantFrom(Infinity, NaN))], operator('x', repeat)),
      ...generate(200, [scalars, lists], (glue, list) => [
        `join(${[glue, ...list].map(literal)})`,
        () => join(glue, list),
      ]),
      ...generate(200, [lists], (list) => [
        `join '|', sort map { $_ } (${list.map(literal)})`,
        () => join('|', sort(list)),
      ]),
      ...generate(100, [lists], (list) => [
        `join '|', sort { length($b) <=> length($a) } (${list.map(literal)})`,
        () =>
          join(
            '|',
            sort(list, (a, b) => (builtins.length(b) ?? 0) - (builtins.length(a) ?? 0)),
          ),
      ]),
      ...generate(100, [fc.oneof(textOf([...'a\n\r'], 3), numbers)], (text) => changing(text, 'chomp $x', chomp)),
    ]);
  });

  test('tr', () => {
    const pieces = [
      ...'aabcZ0é€😀-',
      'a-c',
      'b-z',
      '0-9',
      'A-Z',
      '\\-',
      '\\\\',
      '\\n',
      '\\0-\\177',
      '\\x61',
      '\\x{20ac}',
      '\\N{U+20ac}',
      '\\x{100}-\\x{1F600}',
      '\\x{dc80}',
      '\\cJ',
    ];
    const lists = textOf(pieces, 4);
    const flags = fc.subarray([...'cdsr']).map((chosen) => chosen.join(''));
    const subjects = textOf([...CHARACTERS, '-', '\\', 'aa', '😀😀'], 12);
    expectPerlsAnswers(
      generate(1500, [subjects, lists, lists, flags], (text, from, to, chosen) =>
        changing(text, `$x =~ tr/${from}/${to}/${chosen}`, (variable) => tr(variable, from, to, chosen)),
      ),
    );
  });

  test('the four changes of case, on every character that has a case', () => {
    const cased = [];
    for (let code = 0; code < 0x20000; code++) {
      const character = String.fromCodePoint(code);
      if (character.toUpperCase() !== character || character.toLowerCase() !== character) cased.push(character);
    }
    const names = ['lc', 'uc', 'lcfirst', 'ucfirst'];
    // Node may have a later Unicode than Perl has, so each side leaves out what involves a character that Perl lacks.
    const known = charactersThatPerlKnows(cased);
    // Perl's uc loses one of two iota subscripts on one letter.
    const words = textOf([...'aZΣσßİᾳ\u0301 ǆ𐐀𐐨', 'α\u0345'], 5);
    expectPerlsAnswers(
      names.flatMap((name) => [
        [`join ' ', map { ${name} } split //, ${literal(known.join(''))}`, () => known.map(builtins[name]).join(' ')],
        ...calls(150, name, fc.oneof(words, words, scalars)),
      ]),
    );
  });

  test('int, mod, hex and oct', () => {
    const digits = fc.oneof(
      textOf([...'00117789afFxXbo__ g'], 6),
      fc
        .tuple(longIntegers, fc.constantFrom([16, '0x'], [16, ''], [8, '0'], [2, '0b'], [16, '0x1f']))
        .map(([integer, [radix, prefix]]) => prefix + integer.toString(radix)),
    );
    expectPerlsAnswers([
      ...generate(500, [numbers], (a) => asPrinted([a], call('int', int, a))),
      ...generate(2000, [numbers, numbers], (a, b) => asPrinted([a, b], operator('%', mod)(a, b))),
      ...calls(500, 'hex', digits),
      ...calls(500, 'oct', digits),
    ]);
  });

  test('range', () => {
    const small = fc.oneof(
      positions,
      textOf([...'001yzZa9-. '], 2).filter(isReadSoundly),
      textOf([...'019'], 3),
      fc.constantFrom(undefined, true),
    );
    const ranging = (from, to) => [
      `my ($x, $y) = (${literal(from)}, ${literal(to)}); join ',', $x .. $y`,
      () => join(',', range(from, to)),
    ];
    const near = fc.bigInt(2n - 2n ** 63n, 2n ** 63n - 9n);
    expectPerlsAnswers([
      ...generate(700, [small, small], ranging),
      ...generate(50, [near, fc.bigInt(-2n, 8n)], (from, more) => ranging(`${from}`, from + more)),
      ...[
        ['Az8', 'Ba3'],
        ['zY', 'aaC'],
        ['Z9', 'AB1'],
        ['file0000000000000000098', 'file0000000000000000102'],
        [1, 1e19],
      ].map(([from, to]) => ranging(from, to)),
    ]);
  });
});

function charactersThatPerlKnows(characters) {
  const program = 'print grep /\\p{Assigned}/, split //, <STDIN>';
  const assigned = new Set(
    execFileSync('perl', ['-CS', '-e', program], { input: characters.join(''), encoding: 'utf8' }),
  );
  const isKnown = (character) => assigned.has(character) || !characters.includes(character);
  return characters.filter((character) =>
    [...(character + character.toUpperCase() + character.toLowerCase())].every(isKnown),
  );
}
