import { assign, box, clear, copy, each, entries, inc, keys, scalar, tie, tied, untie } from '@perltie/core';
import {
  DB_BTREE,
  DB_File,
  DB_HASH,
  DB_RECNO,
  MLDBM,
  O_CREAT,
  O_RDWR,
  R_CURSOR,
  R_DUP,
  R_FIRST,
  R_LAST,
  R_NEXT,
  R_PREV,
} from '@perltie/dbm';
import { memoize } from '@perltie/memoize';
import { checkHandler } from '@perltie/testing';
import fc from 'fast-check';
import { failure, useFolder } from '../../shared/test/processes';
import { useTies } from './use-ties';

const { open, btree } = useTies();
const path = useFolder();
const CREATE = [O_RDWR | O_CREAT, 0o644];
const padded = (n: number) => String(n).padStart(5, '0');

/** The pairs that `seq` gives, from its first move to the end. */
function walk(h, first = R_FIRST, next = R_NEXT): string[][] {
  const [key, value, pairs] = [box(), box(), []];
  for (let flag = first; tied(h).seq(key, value, flag) === 0; flag = next) pairs.push([key.value, value.value]);
  return pairs;
}

describe('the laws of a hash hold', () => {
  let files = 0;
  const strings = { values: ['', '0', 'text', 'é\udcff'], runs: 25 };
  const byCase = (a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : Number(a.toLowerCase() > b.toLowerCase()));
  test.each([
    ['a HASH', () => [DB_File, path(`${++files}`)], { ...strings, ordered: true }],
    ['a HASH in memory', () => [DB_File], { ...strings, ordered: true }],
    ['a BTREE', () => [DB_File, path(`${++files}`), ...CREATE, DB_BTREE], strings],
    [
      'a BTREE with compare',
      () => [DB_File, undefined, ...CREATE, { ...DB_BTREE, compare: byCase }],
      { ...strings, fold: (key) => key.toLowerCase() },
    ],
    ['MLDBM', () => [MLDBM], { values: [undefined, 0, 'text', null], runs: 25, ordered: true }],
  ])('for %s', (_, spec, options) => checkHandler(() => tie({}, ...spec()), options));
});

describe('values', () => {
  test('come back as strings', () => {
    const h = assign(open(DB_File), { number: 0.1 + 0.2, none: undefined, yes: true, bytes: Buffer.of(0xe9) });
    inc(h, 'count');
    expect(copy(h)).toEqual({ number: '0.3', none: '', yes: '1', bytes: '\udce9', count: '1' });
  });

  test('and keys with the same bytes are the same', () => {
    const h = assign(open(DB_File), { ['\udcc3' + '\udca9']: '\udcc3' + '\udca9' });
    expect([h['é'], keys(h)]).toEqual(['é', ['é']]);
  });

  test('that are structures are refused, with nothing lost', () => {
    const h = assign(open(DB_File), { a: 'kept' });
    expect(failure(() => assign(h, { b: 'fine', c: [1] }))).toMatchObject({
      code: 'ERR_NOT_STORABLE',
      message: expect.stringContaining('MLDBM'),
    });
    expect(copy(h)).toEqual({ a: 'kept' });
  });

  test('that are large are listed whole, among small ones', () => {
    const pairs = [10, 70_000, 10, 3e6, 10, 5000].map((size, n) => [`key${n}`, String(n).repeat(size)]);
    const h = assign(btree(path('db')), pairs);
    tied(h).sync();
    expect(JSON.stringify(walk(h)) === JSON.stringify(pairs)).toBe(true);
  });

  test('of MLDBM are copies of structures', () => {
    const h = open(MLDBM, path('db'));
    const list = [{ at: new Date(0) }];
    h.list = list;
    list.push(1);
    h.list.push(2);
    h.list = [...h.list, 3];
    tied(h).UseDB().sync();
    expect(structuredClone(h.list)).toEqual(structuredClone([{ at: new Date(0) }, 3]));
    expect(failure(() => open(DB_File, path('db')).list).code).toBe('ERR_NOT_A_STRING');
  });
});

describe('the cursor', () => {
  test.each([
    ['a BTREE', DB_BTREE, (list) => list.toSorted()],
    ['a BTREE with compare', { ...DB_BTREE, compare: (a, b) => b - a }, (list) => list.toSorted().reverse()],
    ['a HASH', DB_HASH, (list) => list],
  ])('of %s sees the file and the buffer as one, both ways', (_, info, ordered) => {
    const h = open(DB_File, path('db'), ...CREATE, info);
    const run = fc.tuple(
      fc.constantFrom('set', 'set', 'delete', 'sync'),
      fc.nat(600),
      fc.nat(200),
      fc.integer({ min: 1, max: 3 }),
    );
    fc.assert(
      fc.property(fc.array(run, { maxLength: 10 }), (runs) => {
        const model = new Map();
        clear(h);
        for (const [index, [action, start, length, stride]] of runs.entries()) {
          if (action === 'sync') tied(h).sync();
          for (let n = start; n < start + length && action !== 'sync'; n += stride) {
            if (action === 'set') h[padded(n)] = index;
            else delete h[padded(n)];
            model[action](padded(n), String(index));
          }
        }
        const pairs = ordered([...model.keys()]).map((key) => [key, model.get(key)]);
        expect([walk(h, R_LAST, R_PREV).reverse(), walk(h), scalar(h)]).toEqual([pairs, pairs, model.size]);
      }),
      { numRuns: 30 },
    );
  });

  test('of a BTREE comes to the keys that are stored ahead of it', () => {
    const h = assign(btree(path('db')), { a: 1, c: 1, e: 1 });
    tied(h).sync();
    const seen = [];
    for (let pair; (pair = each(h)); seen.push(pair.join(''))) {
      if (pair[0] === 'a') Object.assign(h, { b: 2, c: 2, A: 2 });
      if (pair[0] === 'b') delete h.e;
    }
    expect(seen).toEqual(['a1', 'b2', 'c2']);
  });

  test('of a HASH ends, though each key is deleted and stored again', () => {
    const h = assign(open(DB_File, path('db')), { a: 1, b: 2 });
    const seen = [];
    for (let pair; (pair = each(h)); seen.push(pair[0])) {
      delete h[pair[0]];
      h[pair[0]] = 'again';
      tied(h).sync();
    }
    expect(seen).toEqual(['a', 'b']);
  });

  test('of a HASH seeks only the key itself', () => {
    const db = tied(assign(open(DB_File), { b: 1, a: 2, c: 3 }));
    const [key, value] = [box('a'), box()];
    expect([db.seq(box('aa'), value, R_CURSOR), db.seq(key, value, R_CURSOR), db.seq(key, value, R_NEXT)]).toEqual([
      1, 0, 0,
    ]);
    expect([key.value, value.value]).toEqual(['c', '3']);
  });

  test('takes boxes and flags that it knows', () => {
    const db = tied(open(DB_File));
    const calls = [
      () => db.seq('a', box(), R_FIRST),
      () => db.get('a', ''),
      () => db.seq(box(), box(), 1),
      () => db.put('a', 1, 3),
    ];
    expect(calls.map((call) => failure(call).code)).toEqual(Array(4).fill('ERR_BAD_ARGUMENT'));
    expect(failure(() => db.del('a', R_CURSOR)).code).toBe('ERR_NO_CURSOR');
  });
});

describe('duplicates', () => {
  test('are listed as Perl lists them, and belong to the file', () => {
    const first = btree(path('db'), { flags: R_DUP });
    for (const name of ['Larry', 'Brick', 'Brick']) first.Wall = name;
    untie(first);
    const h = btree(path('db'));
    h.Wall = 'Street';
    expect([keys(h), Object.keys(h), scalar(h), h.Wall]).toEqual([Array(4).fill('Wall'), ['Wall'], 4, 'Larry']);
    expect({ ...tied(h).get_dup('Wall', 1) }).toEqual({ Larry: 1, Brick: 2, Street: 1 });
  });

  test('of MLDBM are found by their contents', () => {
    const db = tied(open(MLDBM, undefined, ...CREATE, { ...DB_BTREE, flags: R_DUP }));
    for (const n of [1, 2, 3]) db.put('key', [n]);
    expect([db.del_dup('key', [2]), db.get_dup('key')]).toEqual([0, [[1], [3]]]);
  });
});

describe('DB_BTREE', () => {
  afterEach(() => delete DB_BTREE.compare);

  test('is read at tie', () => {
    DB_BTREE.compare = (a, b) => a - b;
    const h = open(DB_File, path('db'), ...CREATE, DB_BTREE);
    DB_BTREE.compare = undefined;
    assign(h, [
      ['10', 'a'],
      ['9', 'b'],
      ['09', 'c'],
    ]);
    expect(entries(h)).toEqual([
      ['9', 'c'],
      ['10', 'a'],
    ]);
  });

  test("with compare takes in another tie's keys", () => {
    const [one, other] = [0, 1].map(() => btree(path('db'), { compare: (a, b) => a - b }));
    one[1] = 'one';
    other[2] = 'two';
    one['02'] = 'again';
    expect(entries(other)).toEqual([
      ['1', 'one'],
      ['2', 'again'],
    ]);
  });

  test.each([
    [{ ...DB_BTREE, comapre: Number }, 'ERR_UNKNOWN_OPTION', 'comapre'],
    [{ ...DB_BTREE, flags: 1 }, 'ERR_BAD_OPTION', 'R_DUP'],
    [{ ...DB_HASH, flags: R_DUP }, 'ERR_UNKNOWN_OPTION', 'flags'],
    [{}, 'ERR_BAD_OPTION', 'DB_HASH'],
    [DB_RECNO, 'ERR_BAD_OPTION', 'TieFile'],
  ])('is not %j', (info, code, hint) => {
    const error = failure(() => open(DB_File, path('db'), ...CREATE, info));
    expect(error).toMatchObject({ code, message: expect.stringContaining(hint) });
  });
});

test('an array is sent to TieFile', () => {
  expect(failure(() => tie([], DB_File, path('db'), ...CREATE, DB_RECNO)).message).toContain('TieFile');
});

test('a filter is given back when it is replaced, and must return something', () => {
  const h = open(DB_File);
  const double = (text) => text + text;
  expect(tied(h).filter_store_value(double)).toBeUndefined();
  h.a = 1;
  expect([tied(h).filter_store_value(() => {}), h.a]).toEqual([double, '11']);
  expect([failure(() => (h.a = 2)).code, h.a]).toEqual(['ERR_BAD_ARGUMENT', '11']);
});

test("a subclass's STORE and FETCH see every pair", () => {
  class Loud extends DB_File {
    STORE(key, value) {
      super.STORE(key, value.toUpperCase());
    }
    FETCH(key) {
      return `${super.FETCH(key)}!`;
    }
  }
  expect(copy(assign(open(Loud), { a: 'hello' }))).toEqual({ a: 'HELLO!' });
});

test.each([
  [DB_File, '42'],
  [MLDBM, 42],
])('memoize keeps its results in %p', (Handler, remembered) => {
  const double = jest.fn((n) => 2 * n);
  const call = () => memoize(double, { SCALAR_CACHE: ['HASH', open(Handler, path('db'))] })(21);
  expect([call(), call(), double.mock.calls.length]).toEqual([42, remembered, 1]);
});
