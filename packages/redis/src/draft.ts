import type { Entries } from '@perltie/shared';
import type { RedisTable, Step } from './redis-table';

/** The changes of a transaction. They wait here, with a note of all that was read, until they are committed as one. */
export class Draft implements Entries {
  readonly #table: RedisTable;
  /** What the server said for each key, when it was first asked. */
  readonly #read = new Map<string, Uint8Array | undefined>();
  #listed: string[] | undefined;
  /** The changes, in order. */
  readonly #writes: Step[] = [];
  /** What the changes come to, for each key that they touch since the last clear. */
  readonly #written = new Map<string, Uint8Array | undefined>();
  #isCleared = false;

  constructor(table: RedisTable) {
    this.#table = table;
  }

  get(key: string): Uint8Array | undefined {
    if (this.#isCleared || this.#written.has(key)) return this.#written.get(key);
    if (!this.#read.has(key)) this.#read.set(key, this.#table.get(key));
    return this.#read.get(key);
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  set(key: string, value: Uint8Array): void {
    this.#record(['set', key, value]);
  }

  delete(key: string): Uint8Array | undefined {
    const value = this.get(key);
    this.#record(['delete', key, '']);
    return value;
  }

  clear(): void {
    this.#record(['clear', '', '']);
  }

  keys(): string[] {
    const keys = new Set(this.#isCleared ? [] : (this.#listed ??= this.#table.keys()));
    for (const [step, key] of this.#writes) {
      if (step === 'set') keys.add(key);
      else if (step === 'delete') keys.delete(key);
      else keys.clear();
    }
    return [...keys];
  }

  firstKey(): string | undefined {
    return this.keys()[0];
  }

  count(): number {
    return this.keys().length;
  }

  /** Runs `body`, and takes back its changes if it throws. */
  attempt<R>(body: () => R): R {
    const mark = this.#writes.length;
    try {
      return body();
    } catch (error) {
      const kept = this.#writes.splice(0).slice(0, mark);
      this.#written.clear();
      this.#isCleared = false;
      for (const write of kept) this.#record(write);
      throw error;
    }
  }

  /** Applies the changes, unless something that was read has changed since. Returns whether it did. */
  commit(): boolean {
    const checks = Array.from(this.#read, ([key, value]): Step => ['held', key, value ?? '']);
    if (this.#listed) checks.push(['listed', '', JSON.stringify(this.#listed)]);
    // A server that is out of memory refuses a script only at its first write, and never refuses a delete.
    if (this.#writes.some(([step]) => step === 'set')) checks.push(['reserve', '', '']);
    return checks.length + this.#writes.length === 0 || this.#table.commit([...checks, ...this.#writes]);
  }

  #record(write: Step): void {
    const [step, key, value] = write;
    this.#writes.push(write);
    if (step === 'clear') {
      this.#written.clear();
      this.#isCleared = true;
    } else {
      this.#written.set(key, typeof value === 'string' ? undefined : value);
    }
  }
}
