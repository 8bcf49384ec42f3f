import { PerltieError } from '@perltie/core';
import type { LinkedMap } from '@perltie/kit/internal';

/** What an iterator needs to know of its hash. */
export interface Source<V> {
  /** False once the hash has been changed. */
  unchanged(): boolean;
  fetch(key: string): V;
}

/**
 * A position in an Indexed hash that moves both ways. One step past either end it rests, and then comes round again.
 */
export class IndexedIterator<V> implements Iterable<[string, V]> {
  readonly #entries: LinkedMap<string, V>;
  /** The slot of the entry that it is at, or 0 past either end. */
  #slot: number;
  readonly #forward: boolean;
  readonly #source: Source<V>;

  constructor(entries: LinkedMap<string, V>, forward: boolean, source: Source<V>) {
    this.#entries = entries;
    this.#slot = forward ? entries.first : entries.last;
    this.#forward = forward;
    this.#source = source;
  }

  /** True if it is at an entry, and the hash has not been changed. */
  valid(): boolean {
    return this.#source.unchanged() && this.#slot !== 0;
  }

  key(): string | undefined {
    if (!this.#source.unchanged()) {
      throw new PerltieError('ERR_INVALID_ITERATOR', 'Indexed: the hash has changed since this iterator was made');
    }
    return this.#entries.key(this.#slot);
  }

  value(): V | undefined {
    return this.#entry()?.[1];
  }

  /** Returns the entry here, or `undefined` past the end, and moves on. */
  next(): [string, V] | undefined {
    return this.#step(this.#forward);
  }

  /** Returns the entry here, or `undefined` past the end, and moves back. */
  prev(): [string, V] | undefined {
    return this.#step(!this.#forward);
  }

  *[Symbol.iterator](): Iterator<[string, V]> {
    for (let entry; (entry = this.next());) yield entry;
  }

  #entry(): [string, V] | undefined {
    const key = this.key();
    return key === undefined ? undefined : [key, this.#source.fetch(key)];
  }

  #step(forward: boolean): [string, V] | undefined {
    const entry = this.#entry();
    this.#slot = forward ? this.#entries.next(this.#slot) : this.#entries.previous(this.#slot);
    return entry;
  }
}
