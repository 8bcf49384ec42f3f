import { inspect } from 'node:util';
import { assign, each, keys, scalar, tied } from '@perltie/core';
import { IPCCache, SharedCache } from '@perltie/shared';
import { type Backend, useHandlers } from '../backend';
import { failure } from '../processes';

/** A string that takes this many bytes in a store. */
const sized = (bytes: number) => 'x'.repeat(bytes - 1);

export function describeSharedCache(backend: Backend): void {
  const { sharedCache, open } = useHandlers(backend);
  const where = () => ({ store: backend.store() });

  test('loads on a miss, validates on a hit, and reloads what is stale', () => {
    let version = 1;
    const load_callback = jest.fn((key) => ({ key, version }));
    const validate_callback = jest.fn((_, record) => record.version === version);
    const h = sharedCache({ load_callback, validate_callback });
    expect([h.a.version, h.a.version]).toEqual([1, 1]);
    expect(validate_callback.mock.calls).toEqual([['a', { key: 'a', version: 1 }]]);
    version = 2;
    expect([h.a.version, h.a.version]).toEqual([2, 2]);
    expect(load_callback.mock.calls).toEqual([['a'], ['a']]);
  });

  test('takes option names in any case, and callbacks with leading arguments', () => {
    const validate = jest.fn(() => '0');
    const h = open(SharedCache, {
      IPC_KEY: 1234,
      Load_Callback: [(...args) => args, 'x', 'y'],
      validate_callback: [validate, 'z'],
      IPC_SEGMENT_SIZE: 1_000_000,
      ...where(),
    });
    h.k = 'stale, as "0" is false';
    expect(h.k).toEqual(['x', 'y', 'k']);
    expect(validate.mock.calls).toEqual([['z', 'k', 'stale, as "0" is false']]);
    expect(sharedCache({ ipc_key: '1234' }).k).toEqual(['x', 'y', 'k']);
  });

  test('exists, keys, the count, delete and printing call no callback', () => {
    const callback = jest.fn();
    const h = Object.assign(sharedCache({ load_callback: callback, validate_callback: callback }), { a: 1 });
    expect(['a' in h, 'b' in h, keys(h), Object.keys(h), scalar(h)]).toEqual([true, false, ['a'], ['a'], 1]);
    expect(inspect(h)).toBe('SharedCache { a: 1 }');
    expect([delete h.a, each(h)]).toEqual([true, undefined]);
    expect(callback).not.toHaveBeenCalled();
  });

  test('undefined from the loader is not cached, and drops a stale value', () => {
    const h = Object.assign(sharedCache({ validate_callback: () => false }), { stale: 1 });
    expect([h.missing, h.stale, keys(h)]).toEqual([undefined, undefined, []]);
  });

  test('a miss gives a copy, as a hit does', () => {
    const original = { n: 1 };
    const h = sharedCache({ load_callback: () => original });
    h.a.n = 2;
    expect([original.n, h.a.n]).toEqual([1, 1]);
  });

  test.each(['load_callback', 'validate_callback'])('an error or a promise from %s reaches the caller', (option) => {
    const cause = new Error('no such file');
    const callback = jest.fn().mockImplementationOnce(() => {
      throw cause;
    });
    const h = Object.assign(sharedCache({ validate_callback: () => false, [option]: callback }), { a: 'old' });
    const error = failure(() => h.a);
    expect([error.code, error.message]).toEqual([
      'ERR_CALLBACK_FAILED',
      `SharedCache: ${option} failed for "a": no such file`,
    ]);
    expect(error.cause).toBe(cause);
    callback.mockResolvedValue(true);
    expect(failure(() => h.a).code).toBe('ERR_NOT_SYNCHRONOUS');
    expect(tied(h).PEEK('a')).toBe('old');
  });

  test('a loader may use the cache', () => {
    const h = sharedCache({ load_callback: (n) => (n < 2 ? Number(n) : h[n - 1] + h[n - 2]) });
    expect(h[30]).toBe(832040);
  });

  test('max_size evicts the oldest, however lately it was read or overwritten', () => {
    const h = Object.assign(sharedCache({ max_size: 30 }), { a: sized(10), b: sized(10), c: sized(10) });
    h.a = `${h.a}`;
    expect(keys(h)).toEqual(['a', 'b', 'c']);
    h.d = sized(11);
    expect([keys(h), IPCCache.SIZE('KEY', where())]).toEqual([['c', 'd'], 21]);
  });

  test('assign keeps to max_size', () => {
    const h = assign(sharedCache({ max_size: 30 }), { a: sized(20), large: sized(31), b: sized(10), c: sized(10) });
    expect(keys(h)).toEqual(['b', 'c']);
  });

  test('a value that grows evicts others, not itself', () => {
    const h = Object.assign(sharedCache({ max_size: 30 }), { a: sized(10), b: sized(10), c: sized(10) });
    h.a = sized(20);
    expect(keys(h)).toEqual(['a', 'c']);
  });

  test('a value larger than max_size is returned but not cached, and evicts no other', () => {
    const h = Object.assign(sharedCache({ max_size: 30, load_callback: () => sized(31) }), { a: 1, b: 2 });
    expect(h.large).toBe(sized(31));
    h.b = sized(31);
    expect(keys(h)).toEqual(['a']);
  });

  test('debug says what happens on stderr', () => {
    const write = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
    const h = sharedCache({ debug: 1, load_callback: () => 1 });
    expect(h['\x9b'] + h['\x9b']).toBe(2);
    const events = ['FETCH', 'load', 'STORE', 'FETCH', 'valid'];
    expect(write.mock.calls).toEqual(events.map((event) => [`SharedCache: ${event} "\\u009b"\n`]));
  });

  test('walk prints the cache, and remove deletes it', () => {
    const write = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
    const h = Object.assign(sharedCache(), { a: [1], b: 'two' });
    const text = `IPC_KEY: "KEY"\nELEMENTS: 2\nTOTAL SIZE: 8 bytes\n\nKEY: "a"\n  [ 1 ]\n\nKEY: "b"\n  'two'\n`;
    expect([SharedCache.walk('KEY', where()), write.mock.calls]).toEqual([text, [[text]]]);
    SharedCache.remove('KEY', where());
    SharedCache.remove('KEY', where());
    expect(failure(() => SharedCache.walk('KEY', where())).code).toBe('ERR_NO_SUCH_STORE');
    expect(keys(h)).toEqual([]);
  });
}
