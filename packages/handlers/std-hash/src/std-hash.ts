import type { Direct, Key } from '@perltie/core';
import { ListedHash, MapFront } from '@perltie/kit';

/** Perl's Tie::StdHash: an ordinary hash, in insertion order, for subclasses that change a method or two. */
export class StdHash<V = unknown, K extends Key = string> extends ListedHash<K> {
  /** The entries: Perl's `%{$_[0]}`. */
  protected readonly storage = new Map<K, V>();
  /** It is made when a first key is first asked for, which most hashes never see. */
  #front: MapFront<K> | undefined;

  get DIRECT(): Direct {
    return { map: this.storage, FETCH, STORE };
  }

  get SELF_CONTAINED(): boolean {
    return true;
  }

  FETCH(key: K): V | undefined {
    return this.storage.get(key);
  }

  STORE(key: K, value: V): void {
    this.storage.set(key, value);
  }

  EXISTS(key: K): boolean {
    return this.storage.has(key);
  }

  DELETE(key: K): V | undefined {
    const value = this.storage.get(key);
    this.storage.delete(key);
    this.#front?.deleted(key);
    return value;
  }

  override CLEAR(): void {
    this.storage.clear();
    this.#front?.reset();
  }

  SCALAR(): number {
    return this.storage.size;
  }

  KEYS(): K[] {
    return [...this.storage.keys()];
  }

  HOLDS(key: K): boolean {
    return this.storage.has(key);
  }

  FOLD(key: K): Key | undefined {
    return key;
  }

  protected override front(): K | undefined {
    return (this.#front ??= new MapFront(this.storage)).get();
  }
}

// Taken now, so that a method which is later replaced on the prototype is not mistaken for these.
// eslint-disable-next-line @typescript-eslint/unbound-method -- they are only compared
const { FETCH, STORE } = StdHash.prototype as StdHash;
