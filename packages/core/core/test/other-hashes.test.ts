import {
  asMap,
  assign,
  clear,
  copy,
  del,
  each,
  get,
  hash,
  inc,
  keys,
  local,
  scalar,
  set,
  tie,
  tied,
  untie,
} from '@perltie/core';
import { failure } from '@perltie/harness';
import { Indexed, IxHash } from '@perltie/indexed';
import { LRU } from '@perltie/lru';
import { MapHash, StdHash } from '@perltie/std-hash';
import { checkHandler } from '@perltie/testing';

describe.each([
  ['a handler object', () => new Indexed('a', '1', 'storage', '2')],
  ['a Map', () => new Map(Object.entries({ a: '1', storage: '2' }))],
  ['Headers', () => new Headers({ a: '1', storage: '2' })],
])('%s', (_, make) => {
  test('gives its entries wherever contents are taken', () => {
    const contents = { a: '1', storage: '2' };
    expect([copy(assign(hash({ old: 1 }), make())), copy(hash(make())), copy(make())]).toEqual(Array(3).fill(contents));
  });

  test('is a hash to the hash functions', () => {
    const h = make();
    set(h, 'z', '3');
    expect([del(h, 'a'), get(h, 'a'), keys(h), scalar(h)]).toEqual(['1', undefined, ['storage', 'z'], 2]);
    expect([each(h), each(h), each(h)]).toEqual([['storage', '2'], ['z', '3'], undefined]);
    expect([local(h, () => scalar(h)), scalar(h)]).toEqual([0, 2]);
    clear(h);
    expect(keys(h)).toEqual([]);
  });
});

test('a table of functions is data, whatever their names', () => {
  const table = { FETCH: String, STORE: String, EXISTS: String, get: String, set: String, has: String };
  expect([keys(table), copy(hash(table))]).toEqual([Object.keys(table), table]);
});

test('in a tied handler, the hash functions reach its own fields', () => {
  class Counting extends StdHash {
    constructor() {
      super();
      set(this, 'reads', 10);
    }
    FETCH(key) {
      inc(this, 'reads');
      return super.FETCH(key);
    }
  }
  const h = assign(tie({}, Counting), { a: 1 });
  expect([h.a, tied(h).reads, keys(h)]).toEqual([1, 11, ['a']]);
  expect(copy(hash(tied(h)))).toEqual({ a: 1 });
});

describe('which object is $self', () => {
  test('a handler object is one only while a hash is tied to it, DESTROY included', () => {
    const ordered = Object.assign(new Indexed('x', 1), { DESTROY: () => inc(ordered, 'ends') });
    const hashes = [tie({}, ordered), tie({}, ordered)];
    untie(hashes[0]);
    inc(ordered, 'reads');
    untie(hashes[1]);
    set(ordered, 'y', 2);
    expect([keys(ordered), ordered.reads, ordered.ends]).toEqual([['x', 'y'], 1, 2]);
  });

  test('so is a frozen one', () => {
    const frozen = Object.freeze(new Indexed('x', 1));
    const h = tie({}, frozen);
    expect([h.x, keys(frozen), untie(h), keys(frozen)]).toEqual([1, [], undefined, ['x']]);
  });

  test('tying the hash to another handler frees it too', () => {
    const h = tie({}, Indexed, 'x', 1);
    const first = tied(h);
    inc(first, 'reads');
    tie(h, StdHash);
    expect(keys(first)).toEqual(['x']);
  });

  class Scratch {
    entries = new Map();
    FETCH(key) {
      return this.entries.get(key);
    }
    STORE(key, value) {
      this.entries.set(key, value);
    }
    KEYS() {
      return this.entries.keys();
    }
  }

  /** A class whose constructor copies another instance, which is its argument or what that returns. */
  function inheriting(Base) {
    class Scope extends Base {
      constructor(given) {
        super();
        const parent = typeof given === 'function' ? given() : given;
        if (!parent) return;
        for (const key of keys(parent)) this.STORE(key, get(parent, key));
        set(this, 'depth', 1);
      }
    }
    const parent = new Scope();
    parent.STORE('x', 1);
    return { Scope, parent };
  }

  test.each([
    [StdHash, (parent) => parent],
    [StdHash, (parent) => () => parent],
    [IxHash, (parent) => () => parent],
    [Scratch, (parent) => parent],
  ])('while tie makes a %p, another instance is still a hash of its entries', (Base, pass) => {
    const { Scope, parent } = inheriting(Base);
    const child = tie({}, Scope, pass(parent));
    expect([copy(child), tied(child).depth, keys(parent)]).toEqual([{ x: 1 }, 1, ['x']]);
  });

  test('where tie could not tell them apart, it refuses, and the other is unharmed', () => {
    const { Scope, parent } = inheriting(Scratch);
    expect(() => tie({}, Scope, () => parent)).toThrow(failure('ERR_BAD_HANDLER', 'as an argument'));
    expect(keys(parent)).toEqual(['x']);
  });
});

test('a Map’s numbers are found by their text, and a key that no hash has is refused', () => {
  const map = new Map([[1, 'one']]);
  set(map, 1, 'uno');
  expect([keys(map), get(map, '1'), [...map]]).toEqual([['1'], 'uno', [[1, 'uno']]]);
  expect(() => keys(new Map([[true, 1]]))).toThrow(failure('ERR_BAD_KEY'));
});

describe('MapHash', () => {
  test('obeys the hash laws', () => {
    checkHandler(() => tie({}, MapHash, new Map()), { ordered: true, runs: 60 });
  });

  test('gives property syntax to Headers, where a miss is undefined', () => {
    const headers = new Headers();
    const h = tie({}, MapHash, headers);
    h['Content-Type'] = 'text/plain';
    expect([headers.get('content-type'), h.other, { ...h }]).toEqual([
      'text/plain',
      undefined,
      { 'content-type': 'text/plain' },
    ]);
  });

  test('refuses what is no Map, and one that answers later', () => {
    expect(() => tie({}, MapHash, {})).toThrow(failure('ERR_BAD_OPTION', 'MapHash: map must be a Map'));
    const later = () => Promise.resolve(false);
    const h = tie({}, MapHash, { get: later, set: later, has: later });
    expect(() => 'a' in h).toThrow(failure('ERR_ASYNC_HANDLER'));
  });
});

describe('asMap', () => {
  test('is a live view with Map’s interface', () => {
    const h = tie({}, LRU, 2);
    const map = asMap(h).set('a', 1).set('b', 2);
    h.c = 3;
    expect([map.size, map.has('a'), map.get('a'), [...map.keys()]]).toEqual([2, false, undefined, ['c', 'b']]);
    expect([map.delete('b'), map.delete('b'), new Map(map)]).toEqual([true, false, new Map([['c', 3]])]);
    expect([map.getOrInsert('c', 0), map.getOrInsert('d', 4), h.d]).toEqual([3, 4, 4]);
    map.clear();
    expect(keys(h)).toEqual([]);
  });

  test('skips a key that is deleted during a loop, and counts a handler that has no SCALAR', () => {
    const plain = { a: 1, b: 2, c: 3 };
    const seen = [];
    asMap(plain).forEach((value, key) => seen.push(key, value) && delete plain.b);
    expect([seen, asMap(tie({}, { KEYS: () => ['x', 'y'] })).size]).toEqual([['a', 1, 'c', 3], 2]);
  });
});
