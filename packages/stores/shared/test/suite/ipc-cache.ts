import { assign, del, each, keys, scalar, tied } from '@perltie/core';
import { IPCCache } from '@perltie/shared';
import { type Backend, useHandlers } from '../backend';
import { failure } from '../processes';

export function describeIPCCache(backend: Backend): void {
  const { ipcCache, open } = useHandlers(backend);
  const where = () => ({ store: backend.store() });
  let now: number;
  beforeEach(() => {
    now = 1_800_000_000_000;
    jest.spyOn(Date, 'now').mockImplementation(() => now);
  });

  test('works with no tie, and shares a namespace with a tied hash', () => {
    const cache = new IPCCache({ namespace: 'images', ...where() });
    cache.set(1, { bytes: 3 });
    expect([cache.get('1'), cache.get(2), ipcCache({ namespace: 'images' })[1]]).toEqual([
      { bytes: 3 },
      undefined,
      { bytes: 3 },
    ]);
    expect([scalar(ipcCache()), scalar(ipcCache({ namespace: 'images', cache_key: 7 }))]).toEqual([0, 0]);
    cache.clear();
    expect(cache.get(1)).toBeUndefined();
    cache.DESTROY();
  });

  test('an entry expires at the very moment, for every operation', () => {
    const h = ipcCache({ expires_in: 1.5 });
    h.short = 1;
    tied(h).set('long', 2, 60);
    now += 1499;
    expect([h.short, scalar(h)]).toEqual([1, 2]);
    now += 1;
    expect([h.short, 'short' in h, keys(h), scalar(h), each(h)]).toEqual([undefined, false, ['long'], 1, ['long', 2]]);
    expect([del(h, 'short'), tied(h).purge()]).toEqual([undefined, 0]);
  });

  test('a new value has a new lifetime, and goes last if the old one had expired', () => {
    const h = ipcCache({ expires_in: 10 });
    Object.assign(h, { expired: 1, renewed: 1, forever: 1 });
    now += 5000;
    h.renewed = 2;
    tied(h).set('forever', 2, Infinity);
    now += 5000;
    h.expired = 3;
    expect([keys(h), tied(h).purge()]).toEqual([['renewed', 'forever', 'expired'], 0]);
    now += 1e12;
    expect(keys(h)).toEqual(['forever']);
  });

  test.each([undefined, 0, -1])('with expires_in of %s, only an entry with its own lifetime expires', (expires_in) => {
    const h = ipcCache({ expires_in });
    h.kept = 1;
    tied(h).set('now', 1, 0);
    tied(h).set('past', 1, -Infinity);
    expect(keys(h)).toEqual(['kept']);
    now += 1e12;
    expect(keys(h)).toEqual(['kept']);
  });

  test('purge keeps to one namespace; PURGE, SIZE and CLEAR cover all that one key has', () => {
    const [a, b, apart] = [{ namespace: 'a' }, { namespace: 'b' }, { cache_key: 'apart' }].map(ipcCache);
    for (const h of [a, b, apart]) {
      tied(h).set('old', '123456789', 1);
      h.fresh = '1234';
    }
    now += 1000;
    const size = () => IPCCache.SIZE(undefined, where());
    expect([size(), tied(a).purge(), size(), IPCCache.PURGE('IPCC', where()), size()]).toEqual([30, 1, 20, 1, 10]);
    IPCCache.CLEAR(undefined, where());
    IPCCache.CLEAR(undefined, where());
    expect([size(), a.fresh, keys(b), IPCCache.SIZE('apart', where())]).toEqual([0, undefined, [], 15]);
    a.again = 1;
    expect(ipcCache({ namespace: 'a' }).again).toBe(1);
  });

  test('assign gives each entry the lifetime', () => {
    const h = assign(Object.assign(ipcCache({ expires_in: 1 }), { old: 1 }), { a: 1, b: 2 });
    expect(keys(h)).toEqual(['a', 'b']);
    now += 1000;
    expect(keys(h)).toEqual([]);
  });

  test('notes are shared within a namespace, take no part in listing or size, and go with clear', () => {
    const [h, same, other] = [ipcCache(), ipcCache(), ipcCache({ namespace: 'other' })];
    tied(h).NOTES.add('note');
    const noted = () => [same, other].map((cache) => tied(cache).NOTES.has('note'));
    expect([noted(), keys(h), IPCCache.SIZE('IPCC', where())]).toEqual([[true, false], [], 0]);
    tied(h).clear();
    expect(noted()).toEqual([false, false]);
  });

  test('a static method takes a bare store too', () => {
    ipcCache().a = 'x';
    expect(IPCCache.SIZE('IPCC', backend.store())).toBe(2);
  });

  test('a bad lifetime is refused, and the old value stays', () => {
    const h = Object.assign(ipcCache(), { a: 1 });
    for (const bad of [NaN, '5']) expect(failure(() => tied(h).set('a', 2, bad)).message).toMatch('expires_in must be');
    expect(h.a).toBe(1);
  });

  test("get and set go through a subclass's FETCH and STORE", () => {
    class Upper extends IPCCache {
      FETCH = (key) => super.FETCH(key.toUpperCase());
      STORE = (key, ...rest) => super.STORE(key.toUpperCase(), ...rest);
    }
    const h = open(Upper, where());
    tied(h).set('a', 1);
    expect([keys(h), tied(h).get('a')]).toEqual([['A'], 1]);
  });
}
