import { bytesInUse, isCollected } from '@perltie/harness';
import { clear, del, each, get, hash, keys, scalar, set, tie } from 'perltie';
import { Lower, Preserve, Upper } from 'perltie/case';
import { Checked } from 'perltie/checked';
import { Expire, ExpireFile } from 'perltie/expire';
import { ExtraHash } from 'perltie/extra-hash';
import { Indexed, IxHash } from 'perltie/indexed';
import { ListKeyedHash } from 'perltie/list-keyed';
import { ExpireLRU, LRU, LRUExpires } from 'perltie/lru';
import { TieMemoize } from 'perltie/memoize';
import { HashRegex, RegexpHash } from 'perltie/regexp-hash';
import { StdArray } from 'perltie/std-array';
import { MapHash, NestableRefHash, RefHash, StdHash } from 'perltie/std-hash';
import { SubHash } from 'perltie/sub-hash';
import { TimeoutHash } from 'perltie/timeout';
import * as z from 'zod';

const TAKING_OBJECTS = {
  StdHash: () => tie({}, StdHash),
  ExtraHash: () => tie({}, ExtraHash),
  RefHash: () => tie({}, RefHash),
  NestableRefHash: () => tie({}, NestableRefHash),
  MapHash: () => tie({}, MapHash, new Map()),
  LRU: () => tie({}, LRU, 100),
  LRUExpires: () => tie({}, LRUExpires),
  ExpireLRU: () => tie({}, ExpireLRU, { CACHESIZE: 100 }),
  Expire: () => tie({}, Expire, { LIFETIME: 3600 }),
  'Expire over LRU': () => tie({}, Expire, { LIFETIME: 3600, TIE: [LRU, 100] }),
  TimeoutHash: () => tie({}, TimeoutHash),
};

const HASHES = {
  ...TAKING_OBJECTS,
  untied: () => hash(),
  Lower: () => tie({}, Lower),
  Upper: () => tie({}, Upper),
  Preserve: () => tie({}, Preserve),
  Indexed: () => tie({}, Indexed),
  IxHash: () => tie({}, IxHash),
  ListKeyedHash: () => tie({}, ListKeyedHash),
  SubHash: () => tie({}, SubHash, () => (_key, value) => value),
  TieMemoize: () => tie({}, TieMemoize, () => undefined),
  ExpireFile: () => tie({}, ExpireFile),
  HashRegex: () => tie({}, HashRegex),
  RegexpHash: () => tie({}, RegexpHash),
  Checked: () => tie({}, Checked, z.record(z.string(), z.unknown())),
};

/** Each way of looking at a hash, with an `each` loop left half done. */
function look(h) {
  void [keys(h), Object.keys(h), scalar(h), each(h), each(h)];
}

const keyFor = (name, index) => (name === 'RegexpHash' ? new RegExp(`^k${index}$`) : `k${index}`);
const large = () => new Array(1000).fill(0);

describe.each(Object.entries(HASHES))('%s', (name, make) => {
  test('stays small under churn, after it has been looked at', () => {
    const h = make();
    const churn = (from, to) => {
      for (let index = from; index < to; index++) {
        const key = keyFor(name, index);
        set(h, key, large());
        get(h, key);
        del(h, key);
      }
    };
    for (const index of ['a', 'b', 'c']) set(h, keyFor(name, index), 1);
    look(h);
    const before = bytesInUse();
    churn(0, 5000);
    expect(bytesInUse() - before).toBeLessThan(1.5e6);
    expect(scalar(h)).toBe(3);
  });

  test('lets go of a value that is deleted, overwritten or cleared', async () => {
    const hashes = [make(), make(), make()];
    const drops = [(h, key) => del(h, key), (h, key) => set(h, key, 0), clear];
    const dropped = () => {
      const value = large();
      hashes.forEach((h, at) => {
        for (const index of [0, 1, 2]) set(h, keyFor(name, index), index === 1 ? value : 0);
        look(h);
        drops[at](h, keyFor(name, 1));
      });
      return value;
    };
    expect(await isCollected(dropped)).toBe(true);
    expect(hashes.map(scalar)).toEqual([2, 3, 0]);
  });
});

test.each(Object.entries(TAKING_OBJECTS))('%s lets go of an object that is no longer a key', async (_, make) => {
  const [deleting, clearing] = [make(), make()];
  const dropped = () => {
    // Whichever of the keys stays reachable keeps this alive.
    const shared = {};
    const objects = Array.from({ length: 5 }, () => ({ shared }));
    for (const h of [deleting, clearing]) {
      for (const key of objects) set(h, key, 1);
      set(h, 'stays', 1);
      look(h);
    }
    for (const key of objects) del(deleting, key);
    clear(clearing);
    return shared;
  };
  expect(await isCollected(dropped)).toBe(true);
  expect([keys(deleting), keys(clearing)]).toEqual([['stays'], []]);
});

test('a cache lets go of the keys that it evicts after they were listed, within one job', () => {
  const h = tie({}, LRU, 200);
  const before = bytesInUse();
  for (let index = 0; index < 200; index++) set(h, { large: new Array(20_000).fill(index) }, 1);
  look(h);
  for (let index = 0; index < 200; index++) h[index] = 1;
  expect(bytesInUse() - before).toBeLessThan(2e6);
  expect(scalar(h)).toBe(200);
});

test('an array lets go of what it drops', async () => {
  const a = tie([], StdArray);
  const dropped = () => {
    const value = large();
    a.push(value, value, value);
    void [a.map(String), a[Symbol.iterator]().next(), a.shift(), a.pop(), a.splice(0)];
    return value;
  };
  expect(await isCollected(dropped)).toBe(true);
  expect(a).toHaveLength(0);
});
