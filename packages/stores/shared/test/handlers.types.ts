import { tie, tied } from '@perltie/core';
import { DBFile, IPCCache, SharedCache } from '@perltie/shared';

const counts = tie({}, DBFile<number>, 'counts.db', { durable: true });
tied(counts).transaction(() => counts.a + 1) satisfies number;
// @ts-expect-error -- the values are numbers
counts.a = 'one';
// @ts-expect-error -- the path is required
tie({}, DBFile);
// @ts-expect-error -- there are no camelCase twins
tie({}, DBFile, 'counts.db', { readOnly: true });
tie({}, DBFile, 'counts.db', { create: false, sorted: (a, b) => a.length - b.length, mode: undefined });
[...tied(counts).snapshot()] satisfies [string, number][];

const cache = new IPCCache<Date>({ namespace: 'dates', expires_in: 60 });
cache.get('a') satisfies Date | undefined;
// @ts-expect-error -- an entry may be missing
cache.get('a') satisfies Date;
// @ts-expect-error -- the values are dates
cache.set('a', 1);
// @ts-expect-error -- a store is not a URL
IPCCache.SIZE('IPCC', { store: 'redis://127.0.0.1:1' });

const inferred = tie({}, SharedCache, {
  ipc_key: 'KEY',
  load_callback: (key: string) => ({ length: key.length }),
  validate_callback: (key: string, value: { length: number }) => key.length === value.length,
});
inferred.a.length satisfies number;

const declared = tie({}, SharedCache<number>, {
  ipc_key: 1,
  load_callback: (key) => key.length,
  validate_callback: (key, value) => value.toFixed() === key,
});
// @ts-expect-error -- the values are numbers
declared.a satisfies string;

const scaled = (factor: number, key: string) => factor * key.length;
tie({}, SharedCache<number>, { IPC_KEY: 1, Load_callback: [scaled, 2], validate_callback: () => true, MAX_SIZE: 9 });
// @ts-expect-error -- the callbacks are required
tie({}, SharedCache, { ipc_key: 1 });
// @ts-expect-error -- the loader must give the hash's values
tie({}, SharedCache<number>, { ipc_key: 1, load_callback: () => 'text', validate_callback: () => true });
