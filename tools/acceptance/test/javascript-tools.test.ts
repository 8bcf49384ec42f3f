import assert from 'node:assert';
import { Console } from 'node:console';
import { PassThrough } from 'node:stream';
import { inspect } from 'node:util';
import _ from 'lodash';
import { assign, copy, hash, tie, tied } from 'perltie';
import { StdHash } from 'perltie/std-hash';
import { Traced } from 'perltie/testing';
import * as z from 'zod';
import { ROOT } from '@perltie/build';
import { failure, output } from '@perltie/harness';

const filled = (contents) => assign(tie({}, StdHash), contents);

function watched() {
  const calls = [];
  const h = tie({}, Traced, ({ method, args }) => calls.push(`${method} ${args[0]}`), StdHash);
  assign(h, { a: 1, b: 2 });
  calls.length = 0;
  return { h, calls: (method) => calls.filter((call) => call.startsWith(method)) };
}

function forIn(h) {
  const found = [];
  for (const key in h) found.push(key);
  return found;
}

test('Object.keys, for…in and Object.hasOwn never FETCH', () => {
  const { h, calls } = watched();
  expect([Object.keys(h), forIn(h)].flat()).toEqual(['a', 'b', 'a', 'b']);
  expect([Object.hasOwn(h, 'a'), Object.hasOwn(h, 'constructor'), 'constructor' in h]).toEqual([true, false, false]);
  expect(calls('FETCH')).toEqual([]);
});

test.each([(h) => Object.fromEntries(Object.entries(h)), (h) => ({ ...h })])('%s FETCHes once a key', (read) => {
  const { h, calls } = watched();
  expect(read(h)).toEqual({ a: 1, b: 2 });
  expect(calls('FETCH')).toEqual(['FETCH a', 'FETCH b']);
});

test('the handler’s order holds, integer-like keys included', () => {
  const h = filled(['b', '10', '2'].map((key) => [key, 0]));
  for (const listed of [Object.keys(h), forIn(h), Object.entries(h).map(([key]) => key)]) {
    expect(listed).toEqual(['b', '10', '2']);
  }
  expect(JSON.stringify(h)).toBe('{"b":0,"10":0,"2":0}');
  expect(inspect(h)).toBe("StdHash { b: 0, '10': 0, '2': 0 }");
});

describe('console.log', () => {
  function logged(value) {
    const stream = new PassThrough();
    new Console(stream).log(value);
    return String(stream.read()).trimEnd();
  }

  test('shows the handler’s name and the contents', () => {
    expect([filled({ a: [1] }), filled({}), hash({ a: 1 })].map(logged)).toEqual([
      'StdHash { a: [ 1 ] }',
      'StdHash {}',
      '{ a: 1 }',
    ]);
  });

  test('shows cycles', () => {
    const h = filled({});
    h.self = h;
    h.via = { h };
    expect(logged(h)).toBe('StdHash { self: [Circular], via: { h: [Circular] } }');
  });

  test('breaks long contents into lines, and stops at Node’s depth', () => {
    const long = 'x'.repeat(70);
    expect(logged(filled({ a: long, b: 1 }))).toBe(`StdHash {\n  a: '${long}',\n  b: 1\n}`);
    expect(logged([[[filled({ a: 1 })]]])).toBe('[ [ [ [StdHash] ] ] ]');
  });

  test('does not throw on a handler that cannot list, or in the REPL’s mode', () => {
    expect(logged(tie({}, { FETCH: () => 1 }))).toContain('does not define FIRSTKEY');
    expect(inspect(filled({ a: 1 }), { showProxy: true })).toContain('StdHash { a: 1 }');
  });
});

test('assert, jest, lodash and zod see a plain object', () => {
  const plain = { a: 1, b: { c: [2] } };
  const h = filled(plain);
  assert.deepStrictEqual(h, plain);
  assert.notDeepStrictEqual(h, { ...plain, a: 2 });
  expect(h).toEqual(plain);
  expect(h).not.toEqual({ a: 1 });
  expect([_.isPlainObject(h), _.isEqual(h, plain), _.get(h, 'b.c[0]')]).toEqual([true, true, 2]);
  expect(_.cloneDeep(h)).toStrictEqual(plain);
  expect(z.record(z.string(), z.unknown()).parse(h)).toEqual(plain);
  expect(z.strictObject({ a: z.number(), b: z.unknown() }).parse(h)).toEqual(plain);
});

test('assert takes a hash as its first argument, and as its second only under Node 20', async () => {
  const script = `
    const { isDeepStrictEqual } = require('node:util');
    const h = require('perltie').hash({ a: 1 });
    [isDeepStrictEqual(h, { a: 1 }), isDeepStrictEqual({ a: 1 }, h)].join()`;
  const isNode20 = process.version.startsWith('v20.');
  expect(await output(process.execPath, ['-p', script], { cwd: ROOT })).toBe(`true,${isNode20}\n`);
});

test('a template string works, whatever the hash holds', () => {
  expect(`${filled({ toString: 1, valueOf: 2 })}`).toBe('[object Object]');
});

test('Object.defineProperty with a value is STORE, and anything else is refused before it', () => {
  const { h, calls } = watched();
  Object.defineProperty(h, 'c', { value: 3 });
  expect(() => Object.defineProperty(h, 'd', { get: () => 4 })).toThrow(failure('ERR_NOT_SUPPORTED', 'getter'));
  expect(() => Object.defineProperty(h, 'd', { value: 4, configurable: false })).toThrow(TypeError);
  expect([calls('STORE'), h.c]).toEqual([['STORE c'], 3]);
});

test.each([Object.freeze, Object.seal, (h) => Object.setPrototypeOf(h, null)])('%p is a TypeError', (fix) => {
  const h = filled({ a: 1 });
  expect(() => fix(h)).toThrow(TypeError);
  h.b = 2;
  expect({ ...h }).toEqual({ a: 1, b: 2 });
});

test('a frozen object can be tied', () => {
  const h = tie(Object.freeze({ a: 'frozen' }), StdHash);
  h.a = 1;
  expect({ ...h }).toEqual({ a: 1 });
});

test('a write to a child lands on the child', () => {
  const h = filled({ a: 1, b: 2 });
  const child = Object.create(h);
  child.a = 9;
  expect([child.a, child.b, h.a, Object.keys(child), tied(child)]).toEqual([9, 2, 1, ['a'], undefined]);
});

test('a write through another Proxy reaches STORE', () => {
  const h = filled({ a: 1 });
  new Proxy(h, {}).a = 2;
  expect(h.a).toBe(2);
});

test('jest’s matchers read keys of their own, as vitest’s do', () => {
  const { h, calls } = watched();
  expect(h).toEqual({ a: 1, b: 2 });
  expect(calls('FETCH')).toContain('FETCH asymmetricMatch');
});

test('structuredClone needs copy', () => {
  const h = filled({ a: 1 });
  expect(() => structuredClone(h)).toThrow('could not be cloned');
  expect(structuredClone(copy(h))).toEqual({ a: 1 });
});

test('await and JSON.stringify reach FETCH', async () => {
  const { h, calls } = watched();
  await h;
  JSON.stringify(h);
  expect(calls('FETCH').slice(0, 2)).toEqual(['FETCH then', 'FETCH toJSON']);
});
