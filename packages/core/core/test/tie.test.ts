import { failure, isCollected } from '@perltie/harness';
import { assign, clear, copy, each, get, Hash, hash, hide, keys, scalar, tie, tied, untie } from '@perltie/core';
import { StdHash } from '@perltie/std-hash';
import { recorded, Recorder } from './recorder';

describe('tie', () => {
  test('prefers a static TIEHASH to the constructor, and passes the arguments', () => {
    class Made {
      static TIEHASH(...args) {
        return { FETCH: () => [this, ...args] };
      }
    }
    expect(tie({}, Made, 1, 2).x).toEqual([Made, 1, 2]);
  });

  test('takes an object of methods as it is', () => {
    const handler = { FETCH: (key) => key.toUpperCase() };
    const h = tie({}, handler);
    expect([h.abc, tied(h)]).toEqual(['ABC', handler]);
  });

  test('hides what the object held until untie, and leaves the object plain', () => {
    const object = { old: 1 };
    const h = tie(object, StdHash);
    h.fresh = 2;
    expect([copy(h), object, tied(object)]).toEqual([{ fresh: 2 }, { old: 1 }, undefined]);
    untie(h);
    expect([copy(h), tied(h)]).toEqual([{ old: 1 }, undefined]);
    h.later = 3;
    expect(object.later).toBe(3);
  });

  test('ties a hash() in place', () => {
    const h = hash({ old: 1 });
    expect([tied(h), 'constructor' in h]).toEqual([undefined, false]);
    expect(tie(h, StdHash)).toBe(h);
    expect(h.old).toBeUndefined();
    untie(h);
    expect(h.old).toBe(1);
  });

  test('ties a tied hash in place, destroying the old handler and forgetting its each', () => {
    const { h, calls } = recorded();
    each(h);
    calls();
    expect(tie(h, Recorder)).toBe(h);
    expect(calls()).toBe('DESTROY');
    expect(each(h)).toEqual(['a', 1]);
  });

  test('a constructor that throws leaves the old tie', () => {
    const { h, handler } = recorded();
    const Broken = { TIEHASH: () => JSON.parse('{') };
    expect(() => tie(h, Broken)).toThrow(SyntaxError);
    expect(tied(h)).toBe(handler);
  });

  test('using unties, once', () => {
    const { h, calls } = recorded();
    {
      using scoped = h;
      expect(tied(scoped)).toBeDefined();
    }
    untie(h);
    expect(calls()).toBe('UNTIE DESTROY');
  });

  test('a hash that is dropped is collected', async () => {
    expect(await isCollected(() => tied(tie({}, StdHash)))).toBe(true);
  });

  test.each([
    [() => tie(null, StdHash), 'ERR_NOT_A_HASH', 'got null'],
    [() => tie({}, 'Tie::StdHash'), 'ERR_BAD_HANDLER', '"Tie::StdHash"'],
    [() => tie({}, { TIEHASH() {} }), 'ERR_BAD_HANDLER', 'TIEHASH must return'],
    [() => tie({}, {}, 1), 'ERR_BAD_HANDLER', 'no arguments'],
    [() => hide({}), 'ERR_NOT_TIED', 'hide'],
  ])('refuses bad input: %s', (attempt, code, text) => {
    expect(attempt).toThrow(failure(code, text));
  });

  test('a second copy of core knows the same hashes and references', () => {
    const h = tie({}, StdHash);
    const key = {};
    jest.isolateModules(() => {
      const other = jest.requireActual('@perltie/core');
      expect(other.tie).not.toBe(tie);
      h[other.ref(key)] = 1;
      expect(other.tied(h)).toBe(tied(h));
    });
    expect(get(h, key)).toBe(1);
  });
});

describe('a handler that lacks a method', () => {
  class Sparse extends Hash {}

  test.each([
    ['FETCH', (h) => h.a],
    ['STORE', (h) => (h.a = 1)],
    ['EXISTS', (h) => 'a' in h],
    ['DELETE', (h) => delete h.a],
    ['FIRSTKEY', keys],
    ['FIRSTKEY', scalar],
  ])('is an error naming %s and the class', (method, operate) => {
    expect(() => operate(tie({}, Sparse))).toThrow(failure('ERR_MISSING_METHOD', `Sparse does not define ${method}`));
  });

  test('loses nothing to assign', () => {
    const { h, handler } = recorded();
    handler.STORE = undefined;
    expect(() => assign(h, { x: 1 })).toThrow(failure('ERR_MISSING_METHOD', 'STORE'));
    expect(keys(h)).toEqual(['a', 'b']);
  });

  test('gets CLEAR from Hash, which deletes every key', () => {
    const { h, handler, calls } = recorded();
    handler.CLEAR = Hash.prototype.CLEAR;
    clear(h);
    expect(calls()).toBe('FIRSTKEY NEXTKEY(a) NEXTKEY(b) DELETE(a) DELETE(b)');
  });

  test('can be listed with no EXISTS', () => {
    const { h, handler } = recorded();
    handler.EXISTS = undefined;
    expect({ ...h }).toEqual({ a: 1, b: 2 });
  });
});

describe('hide', () => {
  const catchAll = () => tie({}, { FETCH: (key) => () => key, EXISTS: () => true, KEYS: () => [] });

  test('keeps then and toJSON from await and JSON.stringify, but not from get', async () => {
    const h = hide(catchAll());
    expect((await h) === h).toBe(true);
    expect(JSON.stringify(h)).toBe('{}');
    expect(get(h, 'then')()).toBe('then');
  });

  test('adds the names given to those already hidden', () => {
    const h = hide(hide(catchAll(), 'a'), 'b');
    expect([h.a, h.b, h.then()]).toEqual([undefined, undefined, 'then']);
  });
});
