import { clear, del, each, type HashHandler, type Key, keys, set, tied, untie } from 'perltie';
import { type HandlerName, HANDLERS } from './handlers';
import { median } from './statistics';
import { workload } from './workloads';

export const SIZES = [1000, 100_000, 1_000_000];
export const OPERATIONS = ['read', 'write', 'list', 'each', 'remove first'] as const;

/** Nanoseconds for each key, by operation. */
export type Costs = Record<(typeof OPERATIONS)[number], number>;

/** An `each` loop that has run this long is timed on the keys that it has reached. */
const LONGEST_LOOP_MS = 10_000;
const BATCH = 2000;

/** Times `work`, which returns how many keys it dealt with. The median is of as many runs as fit in a moment. */
function perKey(work: () => number, undo?: () => void): number {
  const costs = [];
  for (const end = performance.now() + 150; costs.length === 0 || performance.now() < end; undo?.()) {
    const start = performance.now();
    const count = work();
    costs.push(((performance.now() - start) * 1e6) / count);
  }
  return median(costs);
}

function store(hash: object, all: Key[]): void {
  const handler = tied<{ transaction?(body: () => void): void }>(hash)!;
  for (let start = 0; start < all.length; start += BATCH) {
    const body = () => all.slice(start, start + BATCH).forEach((key) => set(hash, key, start));
    if (handler.transaction) handler.transaction(body);
    else body();
  }
}

/** What each operation costs on a hash that holds `size` keys. */
export function costsAt(name: HandlerName, size: number): Costs {
  const hash: Record<string, number> = HANDLERS[name]();
  const { keys: words, sequence } = workload('words', 'uniform', size);
  const keyFor = (word: string): Key => (name === 'RegexpHash' ? new RegExp(`^${word}$`) : word);
  const written = sequence.map(keyFor);
  const removed: Key[] = [];
  store(hash, words.map(keyFor));
  const costs = {
    read: perKey(() => sequence.filter((word) => hash[word] !== undefined).length),
    write: perKey(() => written.map((key) => set<object, Key, number>(hash, key, 1)).length),
    list: perKey(() => keys(hash).length),
    each: perKey(() => {
      let count = 0;
      const end = performance.now() + LONGEST_LOOP_MS;
      while (each(hash) && (++count % 1024 > 0 || performance.now() < end));
      return count;
    }),
    'remove first': perKey(
      () => {
        const handler = tied<Required<HashHandler>>(hash)!;
        while (removed.length < Math.min(size / 2, 20_000)) {
          removed.push(handler.FIRSTKEY() as Key);
          del(hash, removed.at(-1)!);
        }
        return removed.length;
      },
      () => store(hash, removed.splice(0)),
    ),
  };
  clear(hash);
  untie(hash);
  return costs;
}
