import type { Compare } from '../key-order';

/** A run is cut in two when it is longer than this, so that an insertion never moves many keys. */
const LONGEST_RUN = 512;

/** A set of keys in the order of a comparison. Keys that it finds equal are one key. */
export class SortedKeys {
  readonly #compare: Compare;
  /** The keys in order, in runs of which none is empty. */
  readonly #runs: string[][] = [];

  constructor(compare: Compare, keys: Iterable<string> = []) {
    this.#compare = compare;
    const sorted = [...keys].sort(compare).filter((key, at, all) => at === 0 || compare(all[at - 1], key) !== 0);
    for (let at = 0; at < sorted.length; at += LONGEST_RUN / 2) this.#runs.push(sorted.slice(at, at + LONGEST_RUN / 2));
  }

  /** The key in the set that equals this one. */
  find(key: string): string | undefined {
    const found = this.nearest(key, false, true);
    return found !== undefined && this.#compare(found, key) === 0 ? found : undefined;
  }

  add(key: string): void {
    if (this.#runs.length === 0) return void this.#runs.push([key]);
    const [index, at] = this.#place(key, false);
    const run = this.#runs[index];
    if (at < run.length && this.#compare(run[at], key) === 0) return;
    run.splice(at, 0, key);
    if (run.length > LONGEST_RUN) this.#runs.splice(index + 1, 0, run.splice(LONGEST_RUN / 2));
  }

  delete(key: string): void {
    if (this.#runs.length === 0) return;
    const [index, at] = this.#place(key, false);
    const run = this.#runs[index];
    if (at < run.length && this.#compare(run[at], key) === 0) run.splice(at, 1);
    if (run.length === 0) this.#runs.splice(index, 1);
  }

  /** The first key after `from`, or with `backward` the last before it. With no `from`, it starts at that end of the set. */
  nearest(from: string | undefined, backward: boolean, inclusive = false): string | undefined {
    const runs = this.#runs;
    if (from === undefined || runs.length === 0) return backward ? runs.at(-1)?.at(-1) : runs[0]?.[0];
    const [index, at] = this.#place(from, backward === inclusive);
    if (!backward) return runs[index][at];
    return at > 0 ? runs[index][at - 1] : runs[index - 1]?.at(-1);
  }

  /** Where `key` would be put: before an equal key, or with `afterEqual` behind it. */
  #place(key: string, afterEqual: boolean): [run: number, at: number] {
    const runs = this.#runs;
    const comesBefore = (other: string) => {
      const order = this.#compare(other, key);
      return order < 0 || (afterEqual && order === 0);
    };
    const index = countOf(runs.length - 1, (at) => comesBefore(runs[at][runs[at].length - 1]));
    return [index, countOf(runs[index].length, (at) => comesBefore(runs[index][at]))];
  }
}

/** How many of the indexes below `length` pass a test that no index passes after one has failed. */
function countOf(length: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
