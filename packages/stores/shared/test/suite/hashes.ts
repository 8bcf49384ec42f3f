import { isDeepStrictEqual } from 'node:util';
import {
  assign,
  clear,
  del,
  element,
  entries,
  get,
  hash,
  keys,
  kindOf,
  ref,
  scalar,
  set,
  tie,
  tied,
  untie,
} from '@perltie/core';
import { checkHandler } from '@perltie/testing';
import fc from 'fast-check';
import { type Backend, useHandlers } from '../backend';
import { inFull } from '../fixtures/contents';
import { everyKind } from '../fixtures/kinds';
import { failure } from '../processes';

const LONG = 'k'.repeat(5000);
const KEYS = [
  '',
  '\0',
  'a\0b',
  'a',
  '\ud800',
  '\ud801',
  '\ufffd',
  '\ufeff',
  '😀',
  '"',
  '\\',
  '~',
  '\uffff',
  '__proto__',
];
const LONG_KEYS = [LONG, `${LONG}!`, '€'.repeat(298), '€'.repeat(299), '\0'.repeat(5000)];

/** Jest's objects and Node's have different prototypes, so both sides are cloned into one realm. */
const isClone = (actual: unknown, original: unknown) =>
  isDeepStrictEqual(structuredClone(actual), structuredClone(original));

export function describeHashes(backend: Backend): void {
  const handlers = useHandlers(backend);

  describe.each(['hash', 'ipcCache', 'sharedCache'] as const)('%s', (kind) => {
    const open = () => handlers[kind]();

    test('obeys the hash laws', () => {
      const emptied = () => {
        const h = open();
        clear(h);
        return h;
      };
      checkHandler(emptied, { ordered: true, runs: 20 });
    });

    test('takes any string as a key, and lists in insertion order', () => {
      const h = open();
      const all = [...KEYS, ...LONG_KEYS];
      all.forEach((key, index) => (h[key] = index));
      h[''] = 0;
      expect(entries(h)).toEqual(all.map((key, index) => [key, index]));
      expect(all.map((key) => del(h, key))).toEqual(all.map((_, index) => index));
      expect(scalar(h)).toBe(0);
    });

    test('refuses a reference as a key', () => {
      expect(failure(() => (open()[ref({})] = 1)).code).toBe('ERR_BAD_KEY');
    });

    test('can be open twice, cleared twice, and used after the other is untied', () => {
      const [one, other] = [open(), open()];
      one.a = 1;
      expect(other.a).toBe(1);
      clear(other);
      clear(other);
      expect(keys(one)).toEqual([]);
      const handler = tied(other);
      untie(other);
      one.b = 2;
      expect({ ...one }).toEqual({ b: 2 });
      expect(failure(() => handler.FETCH('b')).code).toBe('ERR_CLOSED');
    });

    test.each([
      ['a function', () => 1],
      ['a symbol inside', { deep: [Symbol('s')] }],
      ['a promise', Promise.resolve()],
      ['a WeakMap', new WeakMap()],
      ['a Proxy', [new Proxy({}, {})]],
      ['a function in a tied hash', hash({ a: () => 1 })],
      ["a scalar's box", element(hash(), 'a')],
      ['a URL, which would come back empty', new URL('file:///a')],
      ['shared memory', new SharedArrayBuffer(1)],
      ['a Blob', new Blob(['x'])],
      ['a WebAssembly module', new WebAssembly.Module(Buffer.from('\0asm\x01\0\0\0'))],
    ])('refuses %s, and keeps the old value', (_, value) => {
      const h = open();
      h.key = 'old';
      const error = failure(() => (h.key = value));
      expect(error.code).toBe('ERR_NOT_STORABLE');
      expect(error.message).toMatch(/the value for "key" cannot be stored: it holds /);
      expect(h.key).toBe('old');
    });

    test('assign replaces the contents, and loses nothing if a value cannot be stored', () => {
      const h = assign(Object.assign(open(), { first: 1 }), { key: 'old' });
      expect(failure(() => assign(h, { a: 1, b: () => {} })).code).toBe('ERR_NOT_STORABLE');
      expect({ ...h }).toEqual({ key: 'old' });
    });
  });

  const roundTrip = (value: unknown) => {
    const h = handlers.hash();
    set(h, 'key', value);
    return get(h, 'key');
  };

  test.each([
    ['undefined', undefined],
    ['-0', -0],
    ['-0, NaN and undefined inside', { zero: -0, list: [NaN, Infinity, undefined], nothing: undefined }],
    ['a BigInt', -(2n ** 100n)],
    ['an empty string', ''],
    ['a byte order mark', '\ufeffx'],
    ['a lone surrogate', ['\udc00', { '\ud800': 1 }]],
    ['a long string with a lone surrogate', `${LONG}\udc00`],
    ['a Date, a Map, a Set and a RegExp', [new Date(5), new Map([[{}, new Set([1n])]]), /a/giu]],
    ['an own __proto__', JSON.parse('{"__proto__": {"admin": true}}')],
    ['an own __proto__ beside a Date', Object.assign(JSON.parse('{"__proto__": 1}'), { at: new Date(0) })],
    ['an own toJSON', { toJSON: 1 }],
    ['a hole', Object.assign([], { 1: 'b' })],
    ['a hole and a named property', Object.assign(new Array(1), { name: 'x' })],
    ['boxed primitives', [Object(1), Object('a')]],
    ['typed arrays', [new Float64Array([0.5]), new BigInt64Array([1n]), new Uint8ClampedArray(1)]],
    ['a megabyte', { text: 'é'.repeat(2 ** 20) }],
  ])('gives back %s', (_, value) => {
    expect(isClone(roundTrip(value), value)).toBe(true);
  });

  test('gives back what structuredClone would, for any value', () => {
    const h = handlers.hash();
    const kinds = { withBigInt: true, withMap: true, withSet: true, withSparseArray: true, withTypedArray: true };
    fc.assert(
      fc.property(fc.oneof(fc.jsonValue(), fc.anything({ ...kinds, stringUnit: 'binary' })), (value) => {
        h.key = value;
        expect(isClone(h.key, value)).toBe(true);
      }),
    );
  });

  test('keeps cycles, shared parts and views of one buffer', () => {
    const part = { n: 1 };
    const twice = roundTrip([part, part]);
    expect(twice[0]).toBe(twice[1]);
    const buffer = new ArrayBuffer(8);
    const cycle = { self: {}, words: new Uint16Array(buffer, 2, 2), view: new DataView(buffer, 4) };
    cycle.self = cycle;
    const back = roundTrip(cycle);
    expect(back.self).toBe(back);
    expect(back.words.buffer).toBe(back.view.buffer);
    expect([back.words.byteOffset, back.words.length, back.view.byteLength]).toEqual([2, 2, 4]);
  });

  test('gives back an Error with its kind and cause, and calls a getter once', () => {
    const read = jest.fn(() => 1);
    expect(roundTrip(Object.defineProperty({}, 'n', { get: read, enumerable: true }))).toEqual({ n: 1 });
    expect(read).toHaveBeenCalledTimes(1);
    expect(roundTrip(new RangeError('far', { cause: 7 }))).toMatchObject({
      name: 'RangeError',
      message: 'far',
      cause: 7,
    });
  });

  test('gives back a Buffer as a Buffer, with none of the pool around it', () => {
    const back = roundTrip(Buffer.from('abc'));
    expect([back.constructor.name, [...new Uint8Array(back.buffer)]]).toEqual(['Buffer', [97, 98, 99]]);
  });

  test('reads are copies, which later reads leave alone', () => {
    const h = handlers.hash();
    Object.assign(h, { a: { b: 0, bytes: Uint8Array.of(1) }, other: { b: 9, bytes: Uint8Array.of(9) } });
    h.a.b = 1;
    const first = h.a;
    expect(h.other.b).toBe(9);
    expect([first.b, first.bytes[0]]).toEqual([0, 1]);
  });

  test('takes a long chain, and refuses one that has no end', () => {
    let chain = {};
    for (let level = 0; level < 20_000; level++) chain = { next: chain };
    let length = 0;
    for (let link = roundTrip(chain); link.next; link = link.next) length++;
    expect(length).toBe(20_000);
    class Endless {
      constructor() {
        Object.defineProperty(this, 'next', NEXT);
      }
    }
    const NEXT = { get: () => new Endless(), enumerable: true };
    expect(failure(() => roundTrip(new Endless())).message).toMatch('nests more than 100000 deep');
  });

  test('takes tied hashes and tied arrays, at any depth, and gives back plain ones', () => {
    const list = tie([], { FETCHSIZE: () => 2, FETCH: (index) => hash({ index }) });
    const outer = hash({ list, inMap: new Map([['key', hash({ a: 1 })]]) });
    outer.self = outer;
    const back = roundTrip(outer);
    expect(back.self).toBe(back);
    expect([back.list, back.inMap.get('key')]).toEqual([[{ index: 0 }, { index: 1 }], { a: 1 }]);
    expect([kindOf(back), kindOf(back.list), kindOf(back.list[0])]).toEqual([undefined, undefined, undefined]);
  });

  test('takes a copy of itself as a value', () => {
    const [h, same] = [handlers.hash(), handlers.hash()];
    h.a = 1;
    h.before = same;
    expect(h.before).toEqual({ a: 1 });
  });

  test('gives back every kind of value', () => {
    const h = assign(handlers.hash(), everyKind());
    expect(inFull({ ...h })).toBe(inFull(everyKind()));
  });

  test('refuses a value over 256 MiB', () => {
    const h = handlers.hash();
    expect(failure(() => (h.key = new ArrayBuffer(2 ** 28))).code).toBe('ERR_TOO_LARGE');
    expect('key' in h).toBe(false);
  });

  test('clearing users leaves users:archive alone', () => {
    const names = ['users', 'users:archive', 'users*', 'users":"', 'Users', `users${LONG}`, `users${LONG}!`];
    const groups = [
      ['users', 'users:archive', 'users*'].map(handlers.hash),
      names.map((namespace) => handlers.ipcCache({ namespace })),
      names.map((ipc_key) => handlers.sharedCache({ ipc_key })),
    ];
    for (const hashes of groups) {
      hashes.forEach((h, index) => (h[LONG] = index));
      clear(hashes[0]);
      expect(hashes.map(entries)).toEqual(hashes.map((_, index) => (index > 0 ? [[LONG, index]] : [])));
    }
  });
}
