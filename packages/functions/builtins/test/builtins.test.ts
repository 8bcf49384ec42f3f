import { failure } from '@perltie/harness';
import { box, element, tie, tieScalar } from 'perltie';
import * as builtins from 'perltie/builtins';
import { Indexed } from 'perltie/indexed';

// tools/conformance compares each function with Perl. These tests cover what Perl has no answer for.
const { chomp, hex, index, int, join, lc, length, mod, oct, range, repeat, rindex, sort, sprintf, substr, tr } =
  builtins;

/** A tied box, and the calls that its handler gets. */
function watchedBox(value) {
  const calls = [];
  const variable = tieScalar({
    FETCH: () => (calls.push('FETCH'), value),
    STORE: (stored) => calls.push(`STORE ${stored}`),
  });
  return { variable, calls };
}

function tiedArray(items) {
  return tie([], { FETCH: (at) => items[at], STORE: (at, item) => (items[at] = item), FETCHSIZE: () => items.length });
}

function warningsFrom(body) {
  const emit = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
  body();
  return emit.mock.calls.map(([, { code }]) => code);
}

test('it exports the functions that JavaScript gets wrong, and no more', () => {
  const names =
    'Dumper chomp cmp hex index int join lc lcfirst length mod oct range repeat rindex sort sprintf substr tr uc ucfirst';
  expect(Object.keys(builtins).sort()).toEqual(names.split(' '));
});

describe('sprintf', () => {
  test('refuses %n and %p, and a character that Unicode lacks', () => {
    expect(() => sprintf('ab%n', box())).toThrow(failure('ERR_NOT_SUPPORTED', '%n'));
    expect(() => sprintf('%p', {})).toThrow(failure('ERR_NOT_SUPPORTED', '%p'));
    expect(() => sprintf('%c', 0x110000)).toThrow(failure('ERR_BAD_ARGUMENT', '%c'));
  });

  test.each([
    ['%1000001s', 'a'],
    ['%*d', -1e12, 1],
    ['%.1000001f', 1],
    ['%.*d', Infinity, 1],
    [`%${'9'.repeat(400)}%`],
  ])('refuses a size past its limit (%#)', (...args) => {
    expect(() => sprintf(...args)).toThrow(failure('ERR_TOO_LARGE', 'at most 1000000'));
  });

  test('takes a size at its limit, and any precision that only cuts', () => {
    expect(sprintf('%1000000s', 'a')).toHaveLength(1_000_000);
    expect(sprintf('%.1000000f', 0.5)).toHaveLength(1_000_002);
    expect(sprintf('%.9999999999s', 'abc')).toBe('abc');
  });

  test('counts the character of %c as one, where Perl counts its bytes', () => {
    expect(sprintf('%3c|%.1c', 0x1f600, 0x20ac)).toBe('  😀|€');
  });

  test('names each warning, on every call', () => {
    const mistakes = () => [sprintf('%s'), sprintf('%s', 1, 2), sprintf('%y'), sprintf('%y')];
    expect(warningsFrom(mistakes)).toEqual([
      'WARN_MISSING_ARGUMENT',
      'WARN_REDUNDANT_ARGUMENT',
      'WARN_INVALID_CONVERSION',
      'WARN_INVALID_CONVERSION',
    ]);
  });

  test('can be called again from a FETCH, and with more formats than it keeps', () => {
    const inner = tieScalar({ FETCH: () => sprintf('<%s|%*d>', 'in', 2, 1) });
    expect(sprintf('<%s|%*d>', inner, 3, 7)).toBe('<<in| 1>|  7>');
    expect(range(1, 600).map((width) => sprintf(`%${width}s`, '').length)).toEqual(range(1, 600));
  });
});

describe('changing text', () => {
  test('a string gives the new text', () => {
    expect([substr('a😀c', 1, 1, 'b'), tr('hello', 'a-y', 'b-z'), chomp('a\n\n')]).toEqual(['abc', 'ifmmp', 'a\n']);
  });

  test('a replacement of undefined is empty, and a length of undefined is the rest', () => {
    expect([substr('abc', 1, 1, undefined), substr('abc', 1, undefined, 'z')]).toEqual(['ac', 'az']);
  });

  test.each([
    ['substr', (variable) => substr(variable, 0, 1, 'X'), ['FETCH', 'STORE Xb\n']],
    ['tr', (variable) => tr(variable, 'a', 'X'), ['FETCH', 'STORE Xb\n']],
    ['a tr that counts', (variable) => tr(variable, 'a-z', ''), ['FETCH']],
    ['tr.count', (variable) => tr.count(variable, 'a-z'), ['FETCH']],
    ['chomp', chomp, ['FETCH', 'STORE ab']],
    ['length', length, ['FETCH']],
    ['index', (variable) => index(variable, 'b'), ['FETCH']],
    ['lc', lc, ['FETCH']],
  ])('%s fetches a tied box once, and stores only to change it', (_, use, expected) => {
    const { variable, calls } = watchedBox('ab\n');
    use(variable);
    expect(calls).toEqual(expected);
  });

  test('a refusal leaves the box as it was', () => {
    const text = box('abc');
    expect(() => substr(text, 4, 1, 'x')).toThrow(failure('ERR_OUT_OF_RANGE'));
    expect(() => tr(text, 'z-a', 'x')).toThrow(failure('ERR_BAD_ARGUMENT', 'backwards'));
    expect(() => tr(text, 'a', 'x', 'g')).toThrow(failure('ERR_BAD_ARGUMENT', 'flags'));
    expect(() => tr(text, '\\N{DASH}', 'x')).toThrow(failure('ERR_BAD_ARGUMENT', '\\N{DASH}'));
    expect(text.value).toBe('abc');
  });

  test('an element of a tied hash is changed in place', () => {
    const hash = tie({}, Indexed, 'line', 'a b\n');
    expect([chomp(element(hash, 'line')), tr(element(hash, 'line'), ' ', '_'), hash.line]).toEqual([1, 1, 'a_b']);
  });

  test('chomp changes an array, tied or plain, and leaves undefined alone', () => {
    const lines = ['a\n', undefined, 'b', 'c\n\n'];
    expect([chomp(tiedArray(lines)), chomp(lines), lines]).toEqual([2, 1, ['a', undefined, 'b', 'c']]);
    expect(['a\n', undefined].map(chomp)).toEqual(['a', undefined]);
  });

  test('tr takes a backslash at the end of a list as itself, and warns of a class from a pattern', () => {
    expect(tr('a\\b', '\\', '/')).toBe('a/b');
    expect(warningsFrom(() => tr('1', '\\d', ''))).toEqual(['WARN_UNKNOWN_ESCAPE']);
  });

  test('tr.count counts the characters that are in a list, or are not', () => {
    expect([tr.count('banané😀', 'aé😀'), tr.count('banané😀', 'a-z', 'c'), tr.count(undefined, 'a')]).toEqual([
      4, 2, 0,
    ]);
    expect(() => tr.count('a', 'a', 'd')).toThrow(failure('ERR_BAD_ARGUMENT', 'only flag'));
  });

  test.each([
    ['a-zé', 'n-za-mÿ', ''],
    ['a-z', '_', 'c'],
    ['é', '€', ''],
    ['a-c', 'A', 'd'],
  ])('tr/%s/%s/%s changes a line of any length as it does each character', (from, to, flags) => {
    for (const piece of ['abcé \0ÿ', 'ab€😀\udce9']) {
      const changed = [...piece].map((character) => tr(character, from, to, flags)).join('');
      for (const count of [2, 10, 585, 586])
        expect(tr(piece.repeat(count), from, to, flags)).toBe(changed.repeat(count));
    }
  });

  test('tr squeezes and counts through a long text', () => {
    const text = box('aa😀'.repeat(100_000));
    expect(tr(text, 'a', 'b', 's')).toBe(200_000);
    expect(text.value === 'b😀'.repeat(100_000)).toBe(true);
  });
});

test('loops over the characters of several long texts keep them apart', () => {
  const texts = range(1, 6).map((count) => '😀'.repeat(count).padEnd(300, 'ab\udc80'));
  for (const some of [texts.slice(0, 2), texts]) {
    const seen = some.map(() => []);
    for (let at = 0; at < 290; at++) some.forEach((text, which) => seen[which].push(substr(text, at, 1)));
    expect(seen).toEqual(some.map((text) => [...text].slice(0, 290)));
  }
  expect([index('💀\udc80💀', '\udc80'), rindex('💀\udc80💀', '\udc80')]).toEqual([1, 1]);
});

describe('lists', () => {
  test('a tied array, a hash or any iterable is a list', () => {
    expect(join('-', tiedArray([1, undefined, 0.1 + 0.2]))).toBe('1--0.3');
    expect(sort(tiedArray([10, 9, 1]))).toEqual([1, 10, 9]);
    expect(repeat(tiedArray([1, 2]), 2)).toEqual([1, 2, 1, 2]);
    expect(join(',', tie({}, Indexed, 'b', 1, '2', 3))).toBe('b,1,2,3');
    expect(sort({ b: 'a' })).toEqual(['a', 'b']);
    expect(join(',', new Set('ab'))).toBe('a,b');
  });

  test('sort leaves its list alone, and keeps the sign of a fraction', () => {
    const list = [0.3, 0.1, 0.2];
    expect([sort(list, (a, b) => a - b), list]).toEqual([
      [0.1, 0.2, 0.3],
      [0.3, 0.1, 0.2],
    ]);
  });

  test.each([
    () => join(',', 'abc'),
    () => join(',', [1], [2]),
    () => join(',', undefined),
    () => join(',', Promise.resolve([])),
    () => sort([1], [2]),
    () => sort((a, b) => a - b, [1]),
  ])('a list given as Perl gives it is refused (%#)', (mistake) => {
    expect(mistake).toThrow(failure('ERR_BAD_ARGUMENT', 'one list'));
  });

  test.each([
    () => range(0, 1e7),
    () => range('a', 'z'.repeat(1000)),
    () => range('00', '99999999999'),
    () => repeat([1, 2], 1e7),
    () => repeat('ab', 1e12),
  ])('a huge result is refused (%#)', (huge) => {
    expect(huge).toThrow(failure('ERR_TOO_LARGE'));
  });
});

describe('numbers', () => {
  test('a result is a BigInt only where one was given, or a number would lose digits', () => {
    expect([int('7.9'), int(7n), int('9007199254740993'), int(-0.5)]).toEqual([7, 7n, 9007199254740993n, 0]);
    expect([mod(-7n, 3), mod(-7, 3n), mod('9007199254740993', 10), mod(-3, 3)]).toEqual([2, 2n, 3, 0]);
    expect([hex('ff'), hex('ffffffffffffffff'), oct('0x20000000000001')]).toEqual([
      255,
      2n ** 64n - 1n,
      2n ** 53n + 1n,
    ]);
    expect([range('1', '2'), range(1n, 2), range('01', '02')]).toEqual([
      [1, 2],
      [1n, 2n],
      ['01', '02'],
    ]);
  });

  test('mod is exact on BigInts of any size', () => {
    expect(mod(2n ** 70n + 5n, 2n ** 64n)).toBe(5n);
  });

  test.each([0, 0.5, 0n, undefined])('mod refuses a modulus of %p', (zero) => {
    expect(() => mod(2n ** 60n, zero)).toThrow(failure('ERR_DIVISION_BY_ZERO', 'illegal modulus zero'));
    expect(() => mod(1, zero)).toThrow(failure('ERR_DIVISION_BY_ZERO', 'illegal modulus zero'));
  });

  test('range refuses an end that is not a number', () => {
    expect(() => range(NaN, 1)).toThrow(failure('ERR_OUT_OF_RANGE', 'NaN'));
  });
});
