import { isReference } from '@perltie/core';
import type { Arguments } from './cache';
import type { StringTable } from './string-table';

/** A Map takes -0 for 0, and a function need not. */
const MINUS_ZERO = /* @__PURE__ */ Symbol('-0');

/** Whole numbers below this index an array, which is quicker than a Map, and at this size can waste little. */
const SMALL = 4096;

const isSmall = (argument: number) => argument === (argument & (SMALL - 1)) && (argument !== 0 || 1 / argument > 0);

/** What follows one argument: the table for the next, or after the last, the value. Objects are held weakly. */
class Table {
  readonly #primitives = new Map<unknown, unknown>();
  #objects: WeakMap<object, unknown> | undefined;
  /** How many arguments have been set and not deleted. */
  size = 0;

  get(argument: unknown): unknown {
    if (isReference(argument)) return this.#objects?.get(argument);
    return this.#primitives.get(Object.is(argument, -0) ? MINUS_ZERO : argument);
  }

  set(argument: unknown, next: unknown): void {
    if (this.get(argument) === undefined) this.size++;
    if (isReference(argument)) (this.#objects ??= new WeakMap()).set(argument, next);
    else this.#primitives.set(Object.is(argument, -0) ? MINUS_ZERO : argument, next);
  }

  delete(argument: unknown): void {
    const deleted = isReference(argument)
      ? this.#objects?.delete(argument)
      : this.#primitives.delete(Object.is(argument, -0) ? MINUS_ZERO : argument);
    if (deleted) this.size--;
  }
}

/** Values by argument list: a tree of tables, one level an argument, so no key is ever built. None is `undefined`. */
export class ArgumentTree<T> {
  /** A tree for each number of arguments. */
  #roots: (Table | undefined)[] = [];
  /**
   * Lists of one argument are the commonest. Keeping their strings and small numbers apart halves the time of a hit.
   */
  #one = new Table();
  #small: (T | undefined)[] = [];
  readonly #strings: StringTable<T> | Map<string, T>;

  /** A Map is the quicker place for strings that come and go, and a StringTable for those that stay. */
  constructor(strings: StringTable<T> | Map<string, T>) {
    this.#strings = strings;
  }

  get(list: Arguments): T | undefined {
    if (list.length === 1) return this.#getOne(list[0]);
    let found = this.#roots[list.length]?.get(list[0]);
    for (let at = 1; found !== undefined && at < list.length; at++) found = (found as Table).get(list[at]);
    return found as T | undefined;
  }

  set(list: Arguments, value: T): void {
    const last = list.at(-1);
    if (list.length === 1) return this.#setOne(last, value);
    let table = (this.#roots[list.length] ??= new Table());
    for (const argument of list.slice(0, -1)) {
      if (table.get(argument) === undefined) table.set(argument, new Table());
      table = table.get(argument) as Table;
    }
    table.set(last, value);
  }

  /** Also removes the tables that this leaves empty. */
  delete(list: Arguments): void {
    if (list.length === 1) return this.#setOne(list[0], undefined);
    const tables = [this.#roots[list.length]];
    for (const argument of list.slice(0, -1)) tables.push(tables.at(-1)?.get(argument) as Table | undefined);
    for (let at = tables.length - 1; at >= 0; at--) {
      tables[at]?.delete(list[at]);
      if (tables[at]?.size !== 0) return;
    }
  }

  clear(): void {
    this.#roots = [];
    this.#one = new Table();
    this.#small = [];
    this.#strings.clear();
  }

  #getOne(argument: unknown): T | undefined {
    if (typeof argument === 'string') return this.#strings.get(argument);
    if (typeof argument === 'number' && isSmall(argument)) return this.#small[argument];
    return this.#one.get(argument) as T | undefined;
  }

  #setOne(argument: unknown, value: T | undefined): void {
    if (typeof argument === 'string') {
      if (value === undefined) this.#strings.delete(argument);
      else this.#strings.set(argument, value);
    } else if (typeof argument === 'number' && isSmall(argument)) {
      // Filled without gaps, or V8 would make the array a dictionary.
      while (this.#small.length < argument) this.#small.push(undefined);
      this.#small[argument] = value;
    } else if (value === undefined) this.#one.delete(argument);
    else this.#one.set(argument, value);
  }
}
