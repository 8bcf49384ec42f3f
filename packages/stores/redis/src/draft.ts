import type { Entries } from '@perltie/shared';
import type { Clear, Read, Write } from './change';
import type { Listing } from './listing';
import type { RedisTable } from './redis-table';

/** The changes of a transaction. They wait here, with a note of all that was read, until they are committed as one. */
export class Draft implements Entries {
  readonly #table: RedisTable;
  /** What the server said for each key, when it was first asked. */
  readonly #read = new Map<string, Uint8Array | undefined>();
  #listed: Listing | undefined;
  /** The changes, in order. */
  readonly #writes: (Write | Clear)[] = [];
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
    const keys = new Set(this.#isCleared ? [] : (this.#listed ??= this.#table.list()).keys);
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
    return this.#table.commit({
      reads: Array.from(this.#read, ([key, value]): Read => ['held', key, value ?? '']),
      listed: this.#listed?.stamp ?? '',
      replaces: this.#isCleared,
      writes: this.#isCleared ? this.#contents() : this.#writes.filter((write) => write[0] !== 'clear'),
      expires: '',
    });
  }

  /** All that the table will hold, if it has been cleared. */
  #contents(): Write[] {
    return this.keys().map((key) => ['set', key, this.#written.get(key)!]);
  }

  #record(write: Write | Clear): void {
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
