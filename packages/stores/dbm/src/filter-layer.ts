import { nameOf, str } from '@perltie/core';
import { badArgument } from '@perltie/core/internal';
import { callback, checkArgument, optional, textKey } from '@perltie/kit';
import type { Packed } from '@perltie/shared/internal';
import type { Database } from './database';
import type { Filter, Holding } from './types';
import { canonical, type Codec, STRINGS, STRUCTURES } from './values';

interface Filters<V> {
  store_key?: Filter<string> | undefined;
  fetch_key?: Filter<string> | undefined;
  store_value?: Filter<V> | undefined;
  fetch_value?: Filter<V> | undefined;
}

const layers = new WeakMap<object, unknown>();

/** What lies between a handler and its database: the four filters, and the conversion of keys and values. */
export class FilterLayer<V> {
  readonly database: Database;
  readonly #handler: object;
  readonly #codec: Codec<V>;
  readonly #filters: Filters<V> = {};

  constructor(handler: object, database: Database, holding: Holding) {
    this.database = database;
    this.#handler = handler;
    this.#codec = (holding === 'strings' ? STRINGS : STRUCTURES) as Codec<V>;
    layers.set(handler, this);
  }

  /** A handler's layer. A protected member would show it to users' subclasses too. */
  static of<V>(handler: object): FilterLayer<V> {
    return layers.get(handler) as FilterLayer<V>;
  }

  /** Installs a filter, and gives the one before. */
  install<Name extends keyof Filters<V>>(name: Name, filter: Filters<V>[Name]): Filters<V>[Name] {
    checkArgument(`${nameOf(this.#handler)}.filter_${name}`, 'the filter', optional(callback()), filter);
    const before = this.#filters[name];
    this.#filters[name] = filter;
    return before;
  }

  filteredKey(key: string | number): string {
    const text = textKey(this.#handler, key);
    return canonical(this.#filters.store_key ? str(this.#run('store_key', text)) : text);
  }

  /** The key after its filter, as the database spells it. */
  storedKey(key: string | number): string {
    return this.database.spell(this.filteredKey(key));
  }

  keyAtCursor(): string {
    const key = this.database.cursor.key!;
    return this.#filters.fetch_key ? str(this.#run('fetch_key', key)) : key;
  }

  /** A value as it would come back if there were no filters, so a number as its string. */
  given(value: V): V {
    return this.#codec.given(value);
  }

  storedValue(key: string, value: V): Packed {
    const filtered = this.#filters.store_value ? this.#run('store_value', this.given(value)) : value;
    return this.#codec.pack(this.#handler, key, filtered);
  }

  fetchedValue(key: string, packed: Packed): V {
    const value = this.#codec.unpack(this.#handler, key, packed);
    return this.#filters.fetch_value ? this.#run('fetch_value', value) : value;
  }

  /** A filter that is ported with no `return` would otherwise make every key or value empty. */
  #run<T>(name: keyof Filters<V>, given: T): T {
    const result = (this.#filters[name] as Filter<unknown>)(given);
    if (result !== undefined || given === undefined) return result as T;
    throw badArgument(`${nameOf(this.#handler)}: filter_${name} must return the new text`, result);
  }
}
