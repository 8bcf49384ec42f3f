import lodash from 'lodash';
import { LRUCache } from 'lru-cache';
import memoizee from 'memoizee';
import { LRUMap } from 'mnemonist';
import { Expire } from 'perltie/expire';
import { LRU, LRUExpires } from 'perltie/lru';
import { memoize } from 'perltie/memoize';
import { calling, type Contest, LEVEL, type Prepare } from '../contest';
import { hits, misses, type Workload } from '../workloads';

interface Handler {
  FETCH(key: string): number | undefined;
  STORE(key: string, value: number): void;
}

interface Peer {
  get(key: string): number | undefined;
  set(key: string, value: number): unknown;
}

/** Each operation, with the size of the cache: the workloads have 1,000 keys. */
const OPERATIONS = {
  hit: { size: 1000, writes: false, workloads: hits },
  miss: { size: 1000, writes: false, workloads: misses },
  update: { size: 1000, writes: true, workloads: hits },
  evict: { size: 100, writes: true, workloads: hits },
};

function onObject(
  name: string,
  make: (size: number) => Handler,
  peer: string,
  makePeer: (size: number) => Peer,
  operations = Object.entries(OPERATIONS),
): Contest[] {
  return operations.map(([operation, { size, writes, workloads }]) => ({
    work: `${name} ${operation}, on the object`,
    peer,
    target: LEVEL,
    workloads,
    ours: calling(({ keys }) => {
      const cache = make(size);
      keys.forEach((key, index) => cache.STORE(key, index));
      return writes ? (key, at) => void cache.STORE(key, at) : (key) => cache.FETCH(key);
    }),
    theirs: calling(({ keys }) => {
      const cache = makePeer(size);
      keys.forEach((key, index) => cache.set(key, index));
      return writes ? (key, at) => void cache.set(key, at) : (key) => cache.get(key);
    }),
  }));
}

const newLRU = (size: number) => new LRU<number>(size);

export const lru: Contest[] = [
  ...onObject('LRU', newLRU, 'lru-cache', (max) => new LRUCache<string, number>({ max })),
  ...onObject('LRU', newLRU, 'mnemonist', (max) => new LRUMap<string, number>(max)),
];

const withTtl = (max: number) => new LRUCache<string, number>({ max, ttl: 3_600_000, ttlResolution: 0 });
const unbounded = Object.entries(OPERATIONS).filter(([operation]) => operation !== 'evict');

export const expiry: Contest[] = [
  ...onObject('LRUExpires', (ENTRIES) => new LRUExpires<number>({ ENTRIES }), 'lru-cache with a ttl', withTtl),
  ...onObject('Expire', () => new Expire<number>({ LIFETIME: 3600 }), 'lru-cache with a ttl', withTtl, unbounded),
];

type Argument = string | number;
type Fn = (...args: Argument[]) => number;
type Memoizer = (fn: Fn) => Fn;

const MEMOIZERS: Record<string, Memoizer> = {
  memoizee: (fn) => memoizee(fn, { primitive: true }),
  // Without a resolver, lodash looks at the first argument only.
  lodash: (fn) => lodash.memoize(fn, fn.length > 1 ? (...args) => `${args[0]}\x1c${args[1]}` : undefined),
};

/** A program passes integers as numbers. */
const argumentsOf = ({ name, sequence }: Workload) => (name.startsWith('integers') ? sequence.map(Number) : sequence);

function memoized(wrap: Memoizer, count: number): Prepare {
  return calling((work) => {
    const given = argumentsOf(work);
    const one = wrap((first: Argument) => String(first).length);
    const two = wrap((first: Argument, second: Argument) => `${first}${second}`.length);
    return count === 1 ? (_, at) => one(given[at]) : (_, at) => two(given[at], given[at & 3]);
  });
}

const unlimited: Contest[] = Object.entries(MEMOIZERS).flatMap(([peer, wrap]) =>
  ['one argument', 'two arguments'].map((title, index) => ({
    work: `memoize hit, ${title}`,
    peer,
    target: LEVEL,
    workloads: hits,
    ours: memoized((fn) => memoize(fn), index + 1),
    theirs: memoized(wrap, index + 1),
  })),
);

/** With room for all 1,000 keys every call is a hit, and with room for 100 most evict. */
const limited: Contest[] = Object.entries({ hit: 1000, evict: 100 }).map(([operation, size]) => ({
  work: `memoize ${operation}, with CACHESIZE and LIFETIME`,
  peer: 'memoizee with max and maxAge',
  target: LEVEL,
  workloads: hits,
  ours: memoized((fn) => memoize(fn, { CACHESIZE: size, LIFETIME: 3600 }), 1),
  theirs: memoized((fn) => memoizee(fn, { primitive: true, max: size, maxAge: 3_600_000 }), 1),
}));

export const memoizing: Contest[] = [...unlimited, ...limited];
