import { bytesInUse, failure } from '@perltie/harness';
import { Case, lc, Lower, Preserve, uc, Upper } from '@perltie/case';
import { entries, get, keys, ref, tie, tied } from '@perltie/core';
import { checkHandler } from '@perltie/testing';

const flat = (h) => entries(h).flat();

describe.each([
  [Lower, lc, 'abc def'],
  [Upper, uc, 'ABC DEF'],
  [Preserve, lc, 'ABC DeF'],
])('%p', (Handler, fold, listed) => {
  test('obeys the hash laws', () => {
    checkHandler(() => tie({}, Handler), { ordered: true, fold });
    checkHandler(() => tie({}, Handler), { ordered: true, fold, keys: ['ΟΔΟΣ', 'οδος', 'οδοσ', 'İ', 'ß', 'SS', 'ǅ'] });
  });

  test.each([{ ABC: 3, DeF: 4 }, ['ABC', 3, 'DeF', 4]].map((given) => [given]))('starts from %j', (given) => {
    const h = tie({}, Handler, given);
    expect([keys(h).join(' '), h.aBc, h.dEf]).toEqual([listed, 3, 4]);
  });

  test('adds to its contents, or replaces them, folding the keys', () => {
    const h = tie({}, Handler, { old: 0 });
    tied(h).addPairs('ABC', 1).addHashData({ DeF: 2 });
    expect([h.OLD, h.abc, h.def]).toEqual([0, 1, 2]);
    tied(h).setHash({ ABC: 3, DeF: 4 }).setHash(h);
    expect([keys(h).join(' '), h.aBc]).toEqual([listed, 3]);
  });

  test('refuses bad input, and keeps what it had', () => {
    const h = tie({}, Handler, { 1: 1 });
    expect(() => tied(h).addPairs('b', 2, 'c')).toThrow(failure('ERR_ODD_LIST', '"c" has no value'));
    expect(() => tied(h).setHash(new Set())).toThrow(failure('ERR_BAD_ARGUMENT', Handler.name));
    expect(() => (h[ref({})] = 1)).toThrow(failure('ERR_BAD_KEY', `${Handler.name}: a key must be a string`));
    expect(() => tie({}, Handler, {}, { kepe: 'FIRST' })).toThrow(failure('ERR_UNKNOWN_OPTION', 'kepe'));
    expect(flat(h)).toEqual(['1', 1]);
  });
});

test('folding is Perl’s', () => {
  expect([lc('ΟΔΟΣ'), uc('straße'), uc('α\u0345\u0301')]).toEqual(['οδοσ', 'STRASSE', 'Α\u0301Ι']);
});

describe('Preserve', () => {
  test.each([
    [[], 'HOST'],
    [[{ keep: 'LAST' }], 'HOST'],
    [[{ keep: 'FIRST' }], 'Host'],
    [[[], { keep: 'FIRST' }], 'Host'],
  ])('with %j lists %s', (args, spelling) => {
    expect(flat(Object.assign(tie({}, Preserve, ...args), { Host: 1, HOST: 2 }))).toEqual([spelling, 2]);
  });

  test('tells a lone keep option from data', () => {
    expect(flat(tie({}, Preserve, { keep: 'FIRST' }, {}))).toEqual(['keep', 'FIRST']);
    expect(flat(tie({}, Preserve, { keep: 1 }))).toEqual(['keep', 1]);
    expect(() => tie({}, Preserve, { keep: 'first' })).toThrow(
      failure('ERR_BAD_OPTION', "keep must be 'FIRST' or 'LAST'"),
    );
  });
});

test('a subclass of Case needs only fold', () => {
  class Trimmed extends Case {
    fold(key) {
      return key.trim();
    }
  }
  expect(flat(tie({}, Trimmed, { ' a ': 1, a: 2 }))).toEqual(['a', 2]);
});

test('a lookup does not keep the text that its key was cut from', () => {
  const h = tie({}, Lower);
  const before = bytesInUse();
  for (let i = 0; i < 40; i++) {
    const text = Buffer.alloc(500_000, `x-header-name-${i}:`).toString('latin1');
    get(h, text.slice(0, text.indexOf(':')));
  }
  expect(bytesInUse() - before).toBeLessThan(5e6);
  expect(keys(h)).toEqual([]);
});

test('the first contents can be a Map or a handler object', () => {
  expect(flat(tie({}, Lower, new Map([['A', 1]])))).toEqual(['a', 1]);
  expect(flat(tie({}, Upper, new Lower({ A: 1 })))).toEqual(['A', 1]);
});
