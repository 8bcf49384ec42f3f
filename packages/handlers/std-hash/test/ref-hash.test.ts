import { failure } from '@perltie/harness';
import { entries, hash, keys, ref, tie, tied, vivify } from 'perltie';
import { NestableRefHash, RefHash } from 'perltie/std-hash';
import { checkHandler } from 'perltie/testing';

const [a, b, c] = [{}, [], () => {}];

test.each([RefHash, NestableRefHash])('%p obeys the hash laws, with objects as keys', (Handler) => {
  checkHandler(() => tie({}, Handler), { ordered: true, keys: [a, b, c, 'x', '1'], values: [1, undefined, [2]] });
});

test('it starts with a flat list, or with pairs, and lists its objects as themselves', () => {
  const h = tie({}, RefHash, a, 1, ref(b), 2, 3, 'three');
  expect(keys(h)[0]).toBe(a);
  expect([h[ref(a)], h[ref(b)], h[3], h[ref({})]]).toEqual([1, 2, 'three', undefined]);
  expect(entries(tie({}, RefHash, new Map([[c, 1]])))).toEqual([[c, 1]]);
  expect(() => tie({}, RefHash, a)).toThrow(failure('ERR_ODD_LIST'));
});

test('a promise can be a key', () => {
  const promise = Promise.resolve();
  class Listed extends RefHash {
    FIRSTKEY() {
      return super.FIRSTKEY();
    }
  }
  expect(keys(tie({}, Listed, promise, 1))[0]).toBe(promise);
});

describe('NestableRefHash', () => {
  test('a level that vivify makes is of the same class, and keeps its order', () => {
    class Mine extends NestableRefHash {}
    const h = tie({}, Mine);
    const level = vivify(vivify(h, a), b);
    level[ref(c)] = 1;
    level[1] = 2;
    expect(tied(level)).toBeInstanceOf(Mine);
    expect(keys(h[ref(a)][ref(b)])).toEqual([c, '1']);
  });

  test('an untied hash is tied in place, even one that holds itself', () => {
    const inner = hash({ n: 1 });
    inner.self = inner;
    const h = tie({}, NestableRefHash, a, inner);
    expect(h[ref(a)]).toBe(inner);
    expect(tied(inner)).toBeInstanceOf(NestableRefHash);
    expect(inner.self.self.n).toBe(1);
  });

  test('a plain object and its level see each other’s writes', () => {
    const inner = { deep: {} };
    const h = tie({}, NestableRefHash, 'x', inner, 'y', inner);
    inner.mine = 1;
    h.x.deep[ref(a)] = 2;
    expect([h.x.mine, inner.deep[ref(a)], h.x === h.y]).toEqual([1, 2, true]);
    expect(tied(h.x.deep)).toBeInstanceOf(NestableRefHash);
    checkHandler(() => tie({}, NestableRefHash, 'x', {}).x, { keys: [a, 'x', '1'], values: [1, undefined], runs: 50 });
  });

  test('other values stay as they are', () => {
    const values = [new Date(), new Map(), [], c, tie({}, RefHash)];
    for (const value of values) expect(tie({}, NestableRefHash, 'x', value).x).toBe(value);
  });
});
