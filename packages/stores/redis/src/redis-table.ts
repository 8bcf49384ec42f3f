import { PerltieError } from '@perltie/core';
import type { EncodedPair, Limits, Table } from '@perltie/shared';
import type { Change, Write } from './change';
import { commit } from './commit';
import { findFirstKey, type Listing, listKeys } from './listing';
import { parseJson } from './replies';
import type { TableScript } from './table-script';

/** The other tables of the same volume. */
export interface Neighbours {
  table(namespace: string): RedisTable;
  /** Purges those that have expired entries, and returns the number of entries. */
  purge(): number;
}

const REPLACE_TRIES = 5;

/**
 * A namespace on Redis. Keys travel as JSON, which keeps a lone surrogate where UTF-8 would not. The script answers a
 * read with null if the table is a cache that has lost a part to eviction.
 */
export class RedisTable implements Table {
  readonly #script: TableScript;
  readonly #neighbours: Neighbours;

  constructor(script: TableScript, neighbours: Neighbours) {
    this.#script = script;
    this.#neighbours = neighbours;
  }

  get(key: string): Uint8Array | undefined {
    return (this.#script.run('get', [JSON.stringify(key)]) as Uint8Array | null) ?? undefined;
  }

  has(key: string): boolean {
    return this.#script.run('has', [JSON.stringify(key)]) === 1;
  }

  set(key: string, value: Uint8Array, { expires, maxSize }: Limits = {}): void {
    const args = [JSON.stringify(key), value, limitText(expires), limitText(maxSize)];
    const withExpired = this.#purgingIfFull(() => this.#script.run('set', args));
    // A namespace that nobody writes to any more would otherwise keep its expired entries for good.
    if (withExpired) this.#neighbours.table(parseJson(withExpired)).#purgeBatch();
  }

  replace(pairs: EncodedPair[], { expires, maxSize = Infinity }: Limits = {}): void {
    const writes = newestThatFit(pairs, maxSize).map(([key, value]): Write => ['set', key, value]);
    const change = { reads: [], listed: '', replaces: true, writes, expires: limitText(expires) };
    for (let tries = 0; tries < REPLACE_TRIES; tries++) {
      if (this.#purgingIfFull(() => this.commit(change))) return;
    }
    throw new PerltieError('ERR_CONFLICT', `Other writers kept interrupting an assign to ${this.#script.subject}`);
  }

  delete(key: string): Uint8Array | undefined {
    return (this.#script.run('delete', [JSON.stringify(key)]) as Uint8Array | null) ?? undefined;
  }

  keys(): string[] {
    return this.list().keys;
  }

  list(): Listing {
    return listKeys(this.#script);
  }

  firstKey(): string | undefined {
    return findFirstKey(this.#script);
  }

  count(): number {
    return Number(this.#script.run('count'));
  }

  size(): number {
    return Number(this.#script.run('size'));
  }

  clear(): void {
    this.#script.run('clear');
  }

  purge(): number {
    let total = 0;
    for (;;) {
      const { count, hasMore } = this.#purgeBatch();
      total += count;
      if (!hasMore) return total;
    }
  }

  /** Makes the change as one step. If something that it read has changed, it changes nothing, and returns false. */
  commit(change: Change): boolean {
    return commit(this.#script, change);
  }

  #purgeBatch(): { count: number; hasMore: boolean } {
    const [count, hasMore] = this.#script.run('purge') as [number, (1 | null)?];
    return { count, hasMore: hasMore === 1 };
  }

  /** A server that is out of memory refuses a write before the write can shed anything. */
  #purgingIfFull<R>(write: () => R): R {
    try {
      return write();
    } catch (error) {
      const isFull = error instanceof PerltieError && error.code === 'ERR_STORE_FULL';
      if (isFull && this.purge() + this.#neighbours.purge() > 0) return write();
      throw error;
    }
  }
}

function limitText(limit: number | undefined): string {
  return Number.isFinite(limit) ? String(limit) : '';
}

/** What would be left if the pairs were stored in turn: the last, and as many before it as fit. */
function newestThatFit(pairs: EncodedPair[], maxSize: number): EncodedPair[] {
  let size = pairs.reduce((total, [, value]) => total + value.length, 0);
  let first = 0;
  for (; size > maxSize && first < pairs.length - 1; first++) size -= pairs[first][1].length;
  return pairs.slice(first);
}
