import { isDeepStrictEqual } from 'node:util';
import { type Box, isBox, nameOf, PerltieError, str } from '@perltie/core';
import { badArgument, unboxed } from '@perltie/core/internal';
import type { Packed } from '@perltie/shared/internal';
import { O_CREAT, O_RDWR, R_CURSOR, R_FIRST, R_LAST, R_NEXT, R_NOOVERWRITE, R_PREV } from './constants';
import type { Database } from './database';
import { Dbm } from './dbm';
import { FilterLayer } from './filter-layer';
import { type BtreeInfo, type HashInfo, kindOf, refuseRecno } from './info';
import { checkPath, openingBy } from './opening';
import type { Holding } from './types';
import { canonical } from './values';

/** The arguments of DB_File, each of which may be left out. */
export type Arguments = [
  path?: string | URL | undefined,
  flags?: number | undefined,
  mode?: number | undefined,
  type?: HashInfo | BtreeInfo | undefined,
];

/** 0 for success, and 1 for "no". Any other failure is thrown. */
export type Status = 0 | 1;

/** A key for a method. A box stands for its value, so the one that `seq` set can be passed on. */
type Key = string | number | Box<unknown>;

/** A box of `B` in which a method can put a `V`. */
type Out<B, V> = Box<B> & ([V] extends [B] ? unknown : never);

/** DB_File's methods, for values of type `V`. `Given` is what a method takes for one. */
export abstract class BerkeleyDb<V, Given = V> extends Dbm<V> {
  readonly #database: Database;
  readonly #layer: FilterLayer<V>;

  protected constructor(holding: Holding, [path, flags = O_CREAT | O_RDWR, mode = 0o666, type]: Arguments) {
    const owner = new.target.name;
    const opening = openingBy(owner, path === undefined ? undefined : checkPath(owner, path), flags, mode);
    super(opening, kindOf(owner, type), holding);
    this.#layer = FilterLayer.of(this);
    this.#database = this.#layer.database;
  }

  /** Perl ties an array only with DB_RECNO, which is refused. */
  static TIEARRAY(): never {
    refuseRecno(this.name);
  }

  /** Puts the key's value in the box. */
  get<B>(key: Key, value: Out<B, V>): Status {
    this.#checkBox('get', 'the value', value);
    const stored = this.#layer.storedKey(textOf(key));
    const packed = this.#database.get(stored);
    if (packed === undefined) return 1;
    (value as Box<unknown>).value = this.#layer.fetchedValue(stored, packed);
    return 0;
  }

  /** Stores a pair. With R_NOOVERWRITE it does so only if the key is new, and with R_CURSOR at the cursor. */
  put(key: Key, value: Given | Box<unknown>, flags = 0): Status {
    const stored = this.#layer.storedKey(textOf(key));
    const packed = this.#layer.storedValue(stored, unboxed(value) as V);
    if (flags === R_CURSOR) return this.#changeAtCursor('put', packed);
    if (flags !== 0 && flags !== R_NOOVERWRITE) throw this.#badFlags('put', '0, R_NOOVERWRITE or R_CURSOR', flags);
    if (flags === R_NOOVERWRITE && this.#database.file.writableHash.first(stored) !== undefined) return 1;
    this.#database.put(stored, packed);
    return 0;
  }

  /** Deletes a key with all its values, or with R_CURSOR the pair at the cursor. */
  del(key: Key, flags = 0): Status {
    if (flags === R_CURSOR) return this.#changeAtCursor('del');
    if (flags !== 0) throw this.#badFlags('del', '0 or R_CURSOR', flags);
    const stored = this.#layer.storedKey(textOf(key));
    if (this.#database.file.writableHash.first(stored) === undefined) return 1;
    this.#database.delete(stored);
    return 0;
  }

  /** Moves the cursor, and puts its pair in the boxes. R_CURSOR goes to the key in the first box, or to the next one. */
  seq<K, B>(key: Out<K, string>, value: Out<B, V>, flags: number): Status {
    this.#checkBox('seq', 'the key', key);
    this.#checkBox('seq', 'the value', value);
    const packed = this.#move(flags, key);
    if (packed === undefined) return 1;
    const found = this.#layer.keyAtCursor();
    (value as Box<unknown>).value = this.#layer.fetchedValue(found, packed);
    (key as Box<unknown>).value = found;
    return 0;
  }

  /** The values of a key, oldest first. With `counted`, an object of how often each one comes. */
  get_dup(key: Key, counted?: false | 0): V[];
  get_dup(key: Key, counted: true | 1): Record<string, number>;
  get_dup(key: Key, counted: boolean | number = false): V[] | Record<string, number> {
    const values = [...this.#valuesOf(key)];
    if (!counted) return values;
    const counts = Object.create(null) as Record<string, number>;
    for (const text of values.map(str)) counts[text] = (counts[text] ?? 0) + 1;
    return counts;
  }

  /** Moves the cursor to the first pair with this key and this value. */
  find_dup(key: Key, value: Given | Box<unknown>): Status {
    const wanted = this.#layer.given(unboxed(value) as V);
    const values = this.#valuesOf(key);
    let next = values.next();
    while (!next.done && !isDeepStrictEqual(next.value, wanted)) next = values.next();
    if (!next.done) return 0;
    // Perl searches on to the end of the file, and leaves its cursor there.
    if (next.value === 'passed') this.#database.cursor.start(true);
    return 1;
  }

  /** Deletes the first pair with this key and this value. */
  del_dup(key: Key, value: Given | Box<unknown>): Status {
    return this.find_dup(key, value) || this.del(key, R_CURSOR);
  }

  /** Moves the cursor over a key's pairs. It ends by saying whether the cursor has passed on to another key. */
  *#valuesOf(key: Key): Generator<V, 'passed' | 'stopped'> {
    // As in Perl, the key has to be spelled as `seq` gives it, whatever `compare` finds equal.
    const wanted = canonical(String(textOf(key)));
    for (let packed = this.#move(R_CURSOR, key); packed !== undefined; packed = this.#move(R_NEXT, key)) {
      if (this.#layer.keyAtCursor() !== wanted) return 'passed';
      yield this.#layer.fetchedValue(wanted, packed);
    }
    return 'stopped';
  }

  /** Moves the cursor as `seq` does, and gives the value that it comes to. */
  #move(flags: number, key: Key): Packed | undefined {
    const { cursor } = this.#database;
    const backward = flags === R_PREV || flags === R_LAST;
    let hasMoved;
    if (flags === R_NEXT || flags === R_PREV) hasMoved = cursor.step(backward);
    else if (flags === R_FIRST || flags === R_LAST) hasMoved = cursor.start(backward);
    else if (flags === R_CURSOR) hasMoved = cursor.seek(this.#layer.storedKey(textOf(key)));
    else throw this.#badFlags('seq', 'R_FIRST, R_LAST, R_NEXT, R_PREV or R_CURSOR', flags);
    // Another process may have deleted a key since it was listed.
    for (; hasMoved; hasMoved = cursor.step(backward)) {
      const packed = cursor.value;
      if (packed !== undefined) return packed;
    }
    return undefined;
  }

  #changeAtCursor(method: string, packed?: Packed): Status {
    if (this.#database.cursor.key !== undefined) return this.#database.changeAtCursor(packed) ? 0 : 1;
    throw new PerltieError('ERR_NO_CURSOR', `${nameOf(this)}.${method}: R_CURSOR needs a seq first`);
  }

  #checkBox(method: string, name: string, given: unknown): void {
    if (!isBox(given)) throw badArgument(`${nameOf(this)}.${method} sets ${name}, so it takes a box`, given);
  }

  #badFlags(method: string, takes: string, flags: unknown): Error {
    return badArgument(`${nameOf(this)}.${method}: the flags must be ${takes}`, flags);
  }
}

/** As in Perl, an undefined key is the empty one. */
function textOf(key: Key): string | number {
  return (unboxed(key) ?? '') as string | number;
}
