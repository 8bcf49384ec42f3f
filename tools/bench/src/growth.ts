import { clear, del, each, get, type HashHandler, type Key, keys, set, tied, untie } from 'perltie';
import { type HandlerName, HANDLERS } from './handlers';
import { median } from './statistics';
import { workload } from './workloads';

export const SIZES = [1000, 100_000, 1_000_000];
export const OPERATIONS = ['read', 'write', 'list', 'each', 'remove first'] as const;

/** A handler, or a bare Map, which shows how much of any growth is the memory's. */
export type Grower = HandlerName | 'Map';

/** Nanoseconds for each key, by operation. */
export type Costs = Record<(typeof OPERATIONS)[number], number>;

/** A loop that has run this long is timed on the keys that it has reached. */
const LONGEST_LOOP_MS = 10_000;
const BATCH = 2000;

interface Subject {
  read(key: string): unknown;
  write(key: Key): unknown;
  /** Many writes, where a store takes them faster together. */
  batch(body: () => void): void;
  list(): unknown[];
  /** Starts a loop, and returns its step, which is falsy at the end. */
  loop(): () => unknown;
  first(): Key;
  remove(key: Key): unknown;
  close(): void;
}

function tiedSubject(hash: object): Subject {
  const handler = tied<Required<HashHandler> & { transaction?(body: () => void): void }>(hash)!;
  return {
    read: (key) => get(hash, key),
    write: (key) => set(hash, key, 1),
    batch: (body) => (handler.transaction ? handler.transaction(body) : body()),
    list: () => keys(hash),
    loop: () => () => each(hash),
    first: () => handler.FIRSTKEY() as Key,
    remove: (key) => del(hash, key),
    close: () => (clear(hash), untie(hash)),
  };
}

function mapSubject(map = new Map<Key, number>()): Subject {
  return {
    read: (key) => map.get(key),
    write: (key) => map.set(key, 1),
    batch: (body) => body(),
    list: () => [...map.keys()],
    loop() {
      const entries = map.entries();
      return () => entries.next().value;
    },
    first: () => map.keys().next().value!,
    remove: (key) => map.delete(key),
    close: () => map.clear(),
  };
}

/** Times `work`, which returns how many keys it dealt with. The median is of as many runs as fit in a moment. */
function perKey(work: () => number, undo?: () => void): number {
  // Or a collection left over from filling the hash would be charged to whatever is timed next.
  gc!();
  const costs = [];
  for (const end = performance.now() + 400; costs.length === 0 || performance.now() < end; undo?.()) {
    const start = performance.now();
    const count = work();
    costs.push(((performance.now() - start) * 1e6) / count);
  }
  return median(costs);
}

function store(subject: Subject, all: Key[]): void {
  for (let start = 0; start < all.length; start += BATCH) {
    subject.batch(() => all.slice(start, start + BATCH).forEach((key) => subject.write(key)));
  }
}

function loopOver(subject: Subject): number {
  const step = subject.loop();
  const end = performance.now() + LONGEST_LOOP_MS;
  let count = 0;
  while (step() && (++count % 1024 > 0 || performance.now() < end));
  return count;
}

/** What each operation costs on a hash that holds `size` keys. */
export function costsAt(name: Grower, size: number): Costs {
  const subject = name === 'Map' ? mapSubject() : tiedSubject(HANDLERS[name]());
  const { keys: words, sequence } = workload('words', 'uniform', size);
  const keyFor = (word: string): Key => (name === 'RegexpHash' ? new RegExp(`^${word}$`) : word);
  const written = sequence.map(keyFor);
  const removed: Key[] = [];
  const removeFirst = () => {
    while (removed.length < Math.min(size / 2, 20_000)) subject.remove((removed[removed.length] = subject.first()));
    return removed.length;
  };
  store(subject, words.map(keyFor));
  const costs = {
    read: perKey(() => sequence.filter((word) => subject.read(word) !== undefined).length),
    write: perKey(() => written.map((key) => subject.write(key)).length),
    list: perKey(() => subject.list().length),
    each: perKey(() => loopOver(subject)),
    'remove first': perKey(removeFirst, () => store(subject, removed.splice(0))),
  };
  subject.close();
  return costs;
}
