import type { Key } from '@perltie/core';
import { code, Violation } from './laws';
import type { Settings } from './options';
import { same } from './same';

/** What a hash should hold. Each `saw` method compares an answer with that, and throws a Violation if it is wrong. */
export class Model {
  readonly #entries = new Map<Key, unknown>();
  readonly #settings: Settings;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  store(key: Key, value: unknown): void {
    this.#entries.set(this.#identity(key), value);
  }

  remove(key: Key): void {
    this.#entries.delete(this.#identity(key));
  }

  clear(): void {
    this.#entries.clear();
  }

  /** The keys that it holds now, to compare with a listing that is made while they change. */
  keys(): Key[] {
    return [...this.#entries.keys()];
  }

  sawValue(key: Key, seen: unknown): void {
    const expected = this.#entries.get(this.#identity(key));
    if (same(seen, expected)) return;
    if (this.#settings.forgets && seen === undefined) return this.remove(key);
    throw new Violation(`the value of ${code(key)} should be ${code(expected)}, and is ${code(seen)}`);
  }

  sawExists(key: Key, seen: boolean): void {
    if (seen === this.#entries.has(this.#identity(key))) return;
    if (this.#settings.forgets && !seen) return this.remove(key);
    throw new Violation(`${code(key)} should ${seen ? 'not ' : ''}exist`);
  }

  sawKeys(seen: Key[], held = this.keys()): void {
    const { forgets, ordered } = this.#settings;
    const listed = seen.map((key) => this.#identity(key));
    const expected = forgets ? held.filter((key) => listed.includes(key)) : held;
    const agree = expected.every((key, index) => (ordered ? listed[index] === key : listed.includes(key)));
    if (!agree || listed.length !== expected.length) {
      const order = ordered ? '' : ' in some order';
      throw new Violation(`the keys should be ${code(forgets ? held : expected)}${order}, and are ${code(seen)}`);
    }
    for (const key of held) if (!listed.includes(key)) this.#entries.delete(key);
  }

  /** A handler with no SCALAR tells only whether it is empty. */
  sawCount(seen: unknown, exact: boolean): void {
    const expected = exact ? this.#entries.size : Math.min(this.#entries.size, 1);
    if (seen === expected || (this.#settings.forgets && typeof seen === 'number' && seen >= 0 && seen < expected))
      return;
    throw new Violation(`the count should be ${expected}, and is ${code(seen)}`);
  }

  #identity(key: Key): Key {
    const { fold } = this.#settings;
    return fold && typeof key === 'string' ? fold(key) : key;
  }
}
