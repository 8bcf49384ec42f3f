import { LRUCache } from 'lru-cache';
import { filled } from './contest';
import { HANDLERS } from './handlers';
import { workload } from './workloads';

const ENTRIES = 1_000_000;

function setAll<T extends { set(key: string, value: number): unknown }>(map: T, keys: string[]): T {
  keys.forEach((key, index) => map.set(key, index));
  return map;
}

const HOLDERS = {
  StdHash: (keys: string[]) => filled(HANDLERS.StdHash(), keys),
  Map: (keys: string[]) => setAll(new Map<string, number>(), keys),
  LRU: (keys: string[]) => filled(HANDLERS.LRU(), keys),
  'lru-cache': (keys: string[]) => setAll(new LRUCache<string, number>({ max: ENTRIES }), keys),
};

export type Holder = keyof typeof HOLDERS;

export const MEMORY_CONTESTS: [ours: Holder, peer: Holder, target: number][] = [
  ['StdHash', 'Map', 1.1],
  ['LRU', 'lru-cache', 1],
];

function bytesInUse(): number {
  // Dead buffers and hidden classes outlast a collection or two.
  for (let round = 0; round < 4; round++) gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** V8 interns a string when it first names a property. That is done here, so that neither side is charged for it. */
function internedKeys(): string[] {
  return workload('words', 'uniform', ENTRIES).keys.map((key) => Object.keys({ [key]: 0 })[0]);
}

const kept: unknown[] = [];

/** The bytes that each of a million entries takes, apart from its key. */
export function bytesPerEntry(holder: Holder): number {
  const keys = internedKeys();
  kept.push(keys);
  const before = bytesInUse();
  kept.push(HOLDERS[holder](keys));
  return (bytesInUse() - before) / ENTRIES;
}
