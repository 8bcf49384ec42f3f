import { types } from 'node:util';
import { bool, nameOf, PerltieError, show } from '@perltie/core';
import { type Check, checkOptions, count, flag, optional, textKey } from '@perltie/kit';
import { type CacheKey, cacheKey, checkLocation, checkStore, type StoreOption, uncheckedStore } from './cache-options';
import { fileMode } from './file-options';
import { describeCache, escapeControls } from './report';
import type { EncodedPair } from './store';
import { StoredHash } from './stored-hash';
import { reasonOf } from './system/errors';
import { decode, decodeCached, encode } from './values';
import { readCache, removeCache } from './whole-cache';

/** A function, and arguments to put before those that the cache gives it: Perl's `[\&load, $a, $b]`. */
type Bound<R> = readonly [callback: (...args: never[]) => R, ...leading: unknown[]];

/** The options of `SharedCache`. */
export interface SharedCacheOptions<V = unknown> extends StoreOption {
  /** Processes that give the same key share one cache. */
  ipc_key: CacheKey;
  /** Gives the value for a key that is missing or stale. `undefined` is returned, but not cached. */
  load_callback: ((key: string) => V | undefined) | Bound<V | undefined>;
  /** Says whether a cached value is still good, by Perl's truth. It is asked on every hit. */
  validate_callback: ((key: string, value: V) => unknown) | Bound<unknown>;
  /** The bytes of values to keep; the oldest go first. The default, 0, is no limit. */
  max_size?: number | undefined;
  /** The permissions of a new cache file. The default is 0o600. */
  ipc_mode?: number | undefined;
  /** Accepted for ports, and unused: a store has no segments. */
  ipc_segment_size?: number | undefined;
  /** Say on stderr what the cache does. */
  debug?: boolean | 0 | 1 | undefined;
}

/** The spellings of an option that the types know. At run time, any mixture of cases is taken. */
type Spelling<Name extends string> = Name | Uppercase<Name> | Capitalize<Name>;
type Given<Name extends string> = { [One in Spelling<Name>]: Record<One, unknown> }[Spelling<Name>];
type InAnyCase<T> = { [Name in keyof T & string as Spelling<Name>]?: T[Name] } & Given<'ipc_key'> &
  Given<'load_callback'> &
  Given<'validate_callback'>;

type Callback = (key: string, value?: unknown) => unknown;

const boundCallback: Check<Callback> = {
  takes: 'a function, or [function, ...arguments]',
  passes: (given) => typeof (Array.isArray(given) ? given[0] : given) === 'function',
  convert(given) {
    if (!Array.isArray(given)) return given as Callback;
    const [call, ...leading] = given as [(...args: unknown[]) => unknown, ...unknown[]];
    return call.bind(undefined, ...leading);
  },
};

const OPTIONS = {
  ipc_key: cacheKey,
  load_callback: boundCallback,
  validate_callback: boundCallback,
  max_size: optional(count, 0),
  ipc_mode: fileMode,
  ipc_segment_size: optional(count),
  debug: optional(flag, false),
  store: uncheckedStore,
};

/** Perl's IPC::SharedCache: a cache, shared between processes, that loads what is missing and reloads what is stale. */
export class SharedCache<V = unknown> extends StoredHash<V> {
  /** Its callbacks load and check the values, so no layer may store records of its own here. */
  readonly SEES_VALUES = true;
  readonly #load: Callback;
  readonly #validate: Callback;
  readonly #maxSize: number;
  readonly #debug: ((event: string, key?: string) => void) | undefined;

  constructor(options: SharedCacheOptions<V> | InAnyCase<SharedCacheOptions<V>>) {
    const owner = new.target.name;
    const checked = checkOptions(owner, OPTIONS, withLowerCaseNames(options));
    super(checkStore(owner, checked.store).open(checked.ipc_key, checked.ipc_mode), '', { isCache: true });
    this.#load = checked.load_callback;
    this.#validate = checked.validate_callback;
    this.#maxSize = checked.max_size || Infinity;
    if (checked.debug) this.#debug = (event, key) => printEvent(owner, event, key);
  }

  /** Prints the keys and values of a cache on stderr, as Perl does, and returns the same text. */
  static walk(ipc_key: CacheKey, options?: StoreOption): string {
    const text = describeCache(readCache(...checkLocation('SharedCache.walk', ipc_key, options)));
    process.stderr.write(text);
    return text;
  }

  /** Deletes a cache. Processes that are using it go on with an empty one. */
  static remove(ipc_key: CacheKey, options?: StoreOption): void {
    removeCache(...checkLocation('SharedCache.remove', ipc_key, options));
  }

  override FETCH(key: string): V | undefined {
    this.#debug?.('FETCH', key);
    const bytes = this.table.get(textKey(this, key));
    const hit = decodeCached(key, bytes);
    if (hit) {
      const cached = hit.value as V;
      const isValid = bool(this.#call('validate_callback', key, () => this.#validate(key, cached)));
      this.#debug?.(isValid ? 'valid' : 'stale', key);
      if (isValid) return cached;
    }
    this.#debug?.('load', key);
    const loaded = this.#call('load_callback', key, () => this.#load(key)) as V | undefined;
    if (loaded === undefined) {
      if (bytes) this.DELETE(key);
      return undefined;
    }
    this.STORE(key, loaded);
    // A copy, so that a miss gives just what the hits after it will.
    return decode(key, encode(this, key, loaded)) as V;
  }

  override STORE(key: string, value: V): void {
    const bytes = encode(this, textKey(this, key), value);
    if (this.#admits(key, bytes)) this.table.set(textKey(this, key), bytes, { maxSize: this.#maxSize });
    // What the key held before would otherwise be read in place of the newer value.
    else this.table.delete(textKey(this, key));
  }

  override DELETE(key: string): V | undefined {
    this.#debug?.('DELETE', key);
    return super.DELETE(key);
  }

  override CLEAR(): void {
    this.#debug?.('CLEAR');
    super.CLEAR();
  }

  /** What is cached, with no callback. Core uses a PEEK only if it is defined no further up than FETCH. */
  override PEEK(key: string): V | undefined {
    return super.PEEK(key);
  }

  /** Core uses an ASSIGN only if it is defined no further up than STORE. */
  override ASSIGN(pairs: readonly (readonly [string, V])[]): void {
    super.ASSIGN(pairs);
  }

  protected override replaceEntries(pairs: EncodedPair[]): void {
    this.#debug?.('CLEAR');
    const fitting = pairs.filter(([key, bytes]) => this.#admits(key, bytes));
    this.table.replace!(fitting, { maxSize: this.#maxSize });
  }

  #admits(key: string, bytes: Uint8Array): boolean {
    const fits = bytes.length <= this.#maxSize;
    this.#debug?.(fits ? 'STORE' : 'too large for max_size', key);
    return fits;
  }

  #call(option: string, key: string, call: () => unknown): unknown {
    let result;
    try {
      result = call();
    } catch (cause) {
      const message = `${nameOf(this)}: ${option} failed for ${show(key)}: ${reasonOf(cause)}`;
      throw new PerltieError('ERR_CALLBACK_FAILED', message, { cause });
    }
    if (typeof result !== 'object' || !types.isPromise(result)) return result;
    const message = `${nameOf(this)}: ${option} returned a promise for ${show(key)}, and a read cannot wait for one`;
    throw new PerltieError('ERR_NOT_SYNCHRONOUS', message);
  }
}

function withLowerCaseNames(options: unknown): unknown {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) return options;
  return Object.fromEntries(Object.entries(options).map(([name, value]) => [name.toLowerCase(), value]));
}

function printEvent(owner: string, event: string, key?: string): void {
  process.stderr.write(`${owner}: ${event}${key === undefined ? '' : ` ${escapeControls(show(key))}`}\n`);
}
