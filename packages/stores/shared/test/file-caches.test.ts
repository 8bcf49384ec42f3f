import { assign, copy, del, tied } from '@perltie/core';
import { fileStore, IPCCache, SharedCache } from '@perltie/shared';
import { useTies } from './backend';
import { said, useFolder, withRoomFor } from './processes';

useFolder();
const open = useTies();

test('writes shed the expired entries of every namespace', () => {
  const clock = jest.spyOn(Date, 'now').mockReturnValue(1e12);
  const entries = (count) => Object.fromEntries(Array.from({ length: count }, (_, n) => [n, 'x']));
  for (let n = 0; n < 20; n++) assign(open(IPCCache, { namespace: `left ${n}`, expires_in: 1 }), entries(n ? 1 : 250));
  clock.mockReturnValue(1e12 + 1000);
  // Each writer is new, as in a program that runs once for each request.
  for (let n = 0; n < 6; n++) open(IPCCache).kept = 'x';
  expect(IPCCache.SIZE()).toBe(2);
});

test('a value that cannot be read is a miss', () => {
  const volume = fileStore.open('IPCC');
  for (const namespace of ['', '_default']) volume.table(namespace).set('bad', Buffer.from('?'));
  volume.close();
  const h = assign(open(IPCCache, { namespace: 'other' }), { good: 1 });
  const cache = open(IPCCache);
  expect([cache.bad, tied(cache).get('bad'), 'bad' in cache]).toEqual([undefined, undefined, false]);
  jest.spyOn(process.stderr, 'write').mockReturnValue(true);
  expect(SharedCache.walk('IPCC')).toMatch('ELEMENTS: 1\n');
  const loading = open(SharedCache, { ipc_key: 'IPCC', load_callback: () => 'loaded', validate_callback: () => true });
  expect([loading.bad, del(cache, 'bad'), copy(h)]).toEqual(['loaded', undefined, { good: 1 }]);
});

describe('on a full disk', () => {
  const filling = (options: string, bytes: number) => `
    let now = 1e12;
    Date.now = () => now;
    const cache = new IPCCache(${options});
    const value = 'x'.repeat(${bytes});
    try { for (let n = 0; ; n++) cache.set(n, value); } catch (error) { say(error.code); }`;

  test.each([1000, 30_000])('a cache of %i-byte values takes writes again when they have expired', async (bytes) => {
    const script = `${filling('{ expires_in: 1 }', bytes)} now += 1000; cache.set('new', value); say(IPCCache.SIZE());`;
    expect(said(await withRoomFor(1000, script))).toEqual(['ERR_STORE_FULL', bytes + 1]);
  });

  test('a write fails and loses nothing if nothing has expired', async () => {
    const [code, first] = said(await withRoomFor(1000, `${filling('', 1000)} say(cache.get(0).length);`));
    expect([code, first]).toEqual(['ERR_STORE_FULL', 1000]);
  });

  test('a namespace can be cleared', async () => {
    const script = `new IPCCache({ namespace: 'other' }).set('a', 1); ${filling('', 1000)}
      cache.clear(); cache.set('new', value); say(cache.KEYS());`;
    expect(said(await withRoomFor(1000, script))).toEqual(['ERR_STORE_FULL', ['new']]);
  });
});
