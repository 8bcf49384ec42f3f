import { assign, copy, del, each, keys, ref, scalar, tie, tied, values } from '@perltie/core';
import { Expire } from '@perltie/expire';
import { qr } from '@perltie/regexp';
import { RegexpHash } from '@perltie/regexp-hash';
import { checkHandler } from '@perltie/testing';

const table = (...pairs) => assign(tie({}, RegexpHash), pairs);

function warnings() {
  const seen = [];
  jest.spyOn(process, 'emitWarning').mockImplementation((message, { code }) => seen.push([code, message]));
  return seen;
}

test('it obeys the hash laws', () => {
  warnings();
  const patterns = [
    /a/,
    /a/i,
    /^b/g,
    /(?:)/,
    qr`a`,
    qr('a', 'x'),
    qr`\A__proto__\z`,
    ...Array.from('0123', (n) => qr(n)),
  ];
  checkHandler(() => tie({}, RegexpHash), { keys: patterns, ordered: true });
});

test('the first pattern defined wins, wherever in the text it matches', () => {
  const h = table([/end$/, 'late'], [/^start/, 'early']);
  h[ref(/end$/)] = 'later';
  expect([h['start to end'], h.start, h.middle]).toEqual(['later', 'early', undefined]);
  expect(['the end' in h, 'middle' in h]).toEqual([true, false]);
});

test("a RegExp has JavaScript's meaning, and a qr pattern or a string has Perl's", () => {
  const h = table([/^\d$/, 'javascript'], [qr`^\d$`, 'perl'], ['\\Ax\\h', 'string']);
  expect([h[1], h['1\n'], h['x\t'], scalar(h)]).toEqual(['javascript', 'perl', 'string', 3]);
});

test('a pattern as a key finds only itself', () => {
  const h = table([/./, 'any'], [qr('a', 'ix'), 'own']);
  expect([h[ref(qr('a', 'xi'))], h[ref(/a/)], ref(/./s) in h]).toEqual(['own', undefined, false]);
});

test('the object works with no tie', () => {
  const units = new RegexpHash();
  units.add(qr`(?i)^5\s*gal`, '5-GAL');
  units.add(/^none/, undefined);
  expect([units.match('5 Gallons'), units.match_exists('none'), units.match_exists('6')]).toEqual([
    '5-GAL',
    true,
    false,
  ]);
  expect(units.remove(/^none/)).toBeUndefined();
  expect(units.SCALAR()).toBe(1);
  units.clear();
  expect(units.match('5 gal')).toBeUndefined();
});

test.each([/a/g, /a/y])('%s carries no lastIndex between lookups, and is not changed', (regexp) => {
  regexp.lastIndex = 7;
  const h = table([Object.freeze(regexp), 1]);
  expect([h.a, h.a, h.ba]).toEqual([1, 1, regexp.sticky ? undefined : 1]);
  expect(keys(h)[0]).toBe(regexp);
  expect(regexp.lastIndex).toBe(7);
});

test('Object.entries pairs each pattern with its own value, even after one that matches everything', () => {
  const h = table([/./, 1], [/^a/i, 2], [qr`b`, 3]);
  expect(Object.entries(h)).toEqual([
    ['/./', 1],
    ['/^a/i', 2],
    ['(?^:b)', 3],
  ]);
});

test('a qr pattern that arrives as a string is still that pattern', () => {
  const h = table([qr`.`, 1]);
  h[qr('b', 'i')] = 2;
  expect(copy(assign(tie({}, RegexpHash), copy(h)))).toEqual({ '(?^:.)': 1, '(?^i:b)': 2 });
  expect(table(['(?^:a)|(?^:b)', 3]).b).toBe(3);
});

describe('warnings', () => {
  test('a string that an earlier pattern matches changes or deletes that pattern', () => {
    const seen = warnings();
    const h = table([qr`^\w+$`, 'word']);
    h.run = 'run';
    expect([values(h), del(h, 'walk'), scalar(h)]).toEqual([['run'], 'run', 0]);
    expect(seen).toEqual([
      ['WARN_NOT_SAME_KEY', "RegexpHash: 'run' is not the same as '(?^:^\\w+$)'"],
      ['WARN_NOT_SAME_KEY', "RegexpHash: 'walk' is not the same as '(?^:^\\w+$)'"],
    ]);
  });

  test('the same string twice is one key, and draws none', () => {
    expect(values(table(['run', 1], ['run', 2], ['^a+$', 3], ['^a+$', 4]))).toEqual([2, 4]);
  });

  test('deleting what is not there', () => {
    const seen = warnings();
    delete table()[ref(/a/)];
    expect(seen).toEqual([['WARN_NO_SUCH_KEY', 'RegexpHash: Cannot delete a nonexistent key: "/a/"']]);
  });

  test.each([/^a/, /abc/i, /\d+\/x/])('%s with no ref', (regexp) => {
    const seen = warnings();
    table()[regexp] = 1;
    expect(seen).toEqual([['WARN_MISSING_REF', expect.stringContaining(`write h[ref(${regexp})]`)]]);
  });

  test('a path is not taken for a RegExp with no ref', () => {
    expect(scalar(table(['/usr/', 1], ['/a/(\\d+)/', 2], ['/img/logo', 3], ['^/x/$', 4]))).toBe(4);
  });
});

test('a bad key is an error that leaves the hash as it was', () => {
  const h = table([/a/, 1]);
  expect(() => (h['('] = 2)).toThrow(expect.objectContaining({ code: 'ERR_REGEXP_SYNTAX' }));
  expect(() => (h[ref([])] = 2)).toThrow('RegexpHash: a key must be a string, a qr pattern or a RegExp; got an array');
  expect(copy(h)).toEqual({ '/a/': 1 });
});

test("the tied hash goes through a subclass's methods", () => {
  class Trimmed extends RegexpHash {
    match(key) {
      return super.match(typeof key === 'string' ? key.trim() : key) ?? 'default';
    }
  }
  const h = tie({}, Trimmed);
  tied(h).add(/^a$/, 'a');
  expect([h[' a '], h.b, each(h)]).toEqual(['a', 'default', [/^a$/, 'a']]);
});

test('a pattern is one key whether its flags stand outside it or inside', () => {
  const spellings = [qr('cat', 'i'), qr('(?i:cat)'), qr`${qr('cat', 'i')}`];
  for (const [first, second] of spellings.flatMap((first) => spellings.map((second) => [first, second]))) {
    const h = table([first, 'old'], [second, 'new']);
    expect([keys(h), h.CAT, h[ref(first)], del(h, second), scalar(h)]).toEqual([[first], 'new', 'new', 'new', 0]);
  }
  expect(scalar(table([qr('a|b', 'i'), 1], [qr('(?i:a)|(?i:b)'), 2], [qr('a|b'), 3]))).toBe(3);
});

test('listing changes no later answer', () => {
  const h = table([/x/, 'first'], [/ax/, 'second'], [/^b$/, 'third'], [qr`x+`, 'fourth']);
  const answers = () => ['/x/', '/ax/', '/^b$/', '(?^:x+)'].map((text) => h[text]);
  expect(answers()).toEqual(['first', 'first', 'third', 'fourth']);
  expect(Object.values(h)).toEqual(['first', 'second', 'third', 'fourth']);
  expect(answers()).toEqual(['first', 'first', 'third', 'fourth']);
  expect(tied(h).match('(?^:x+)')).toBe('first');
});

test('a layer can count the uses of an entry that a string finds', () => {
  const h = tie({}, Expire, { NUM_USES: 3, TIE: [RegexpHash] });
  h[ref(/^a/)] = 1;
  expect(h.apple).toBe(1);
  expect(h[ref(/^a/)]).toBe(1);
  expect(h.apple).toBe(undefined);
});

test('FOLD gives one answer for the keys that lead to one entry', () => {
  const table = new RegexpHash();
  const digits = /^\d+$/;
  table.add(digits, 1);
  expect(['1', '22', /^\d+$/, String(digits), 'x'].map((key) => table.FOLD(key))).toEqual([
    digits,
    digits,
    digits,
    digits,
    'x',
  ]);
});
