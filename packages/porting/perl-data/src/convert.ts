import { show } from '@perltie/core';
import { Unreadable } from './errors';
import type { PerlHash, Thing } from './things';

/** The classes in which JSON modules keep true and false, as a reference to 1 or 0. */
const BOOLEAN_CLASS = /^(JSON::(PP|XS)::Boolean|Types::Serialiser::Boolean(Base)?|boolean)$/;

/** Turns one value of Perl's into JavaScript's. What it refers to twice is one object, so cycles survive. */
export class Converter {
  readonly #objects = new Map<Thing, unknown>();
  /** What did not come over as it was, in sentences for the user. */
  readonly notes: string[] = [];

  /** The value of a scalar, such as an element of an array or a hash. */
  value(thing: Thing): unknown {
    if (thing.kind !== 'scalar') return this.#referenceTo(thing);
    return typeof thing.value === 'object' ? this.#referenceTo(thing.value) : thing.value;
  }

  #referenceTo(thing: Thing): unknown {
    if (this.#objects.has(thing)) return this.#objects.get(thing);
    if (thing.kind === 'opaque') throw new Unreadable(`it holds ${thing.what}`);
    if (thing.kind === 'pattern') {
      this.notes.push('A qr// pattern became its text');
      return thing.text;
    }
    if (thing.blessed !== undefined) {
      if (thing.kind === 'scalar' && BOOLEAN_CLASS.test(thing.blessed)) return Boolean(Number(thing.value));
      this.notes.push(classNote(thing.blessed));
    }
    if (thing.kind === 'hash') return this.#hash(thing);
    if (thing.kind === 'array') {
      const array = this.#remember<unknown[]>(thing, []);
      for (const item of thing.items) array.push(this.value(item));
      return array;
    }
    this.notes.push('A reference to a scalar became { value }');
    const box = this.#remember<{ value?: unknown }>(thing, {});
    box.value = this.value(thing);
    return box;
  }

  #hash(hash: PerlHash): object {
    const object = this.#remember<Record<string, unknown>>(hash, {});
    for (const [key, thing] of hash.pairs) {
      if (Object.hasOwn(object, key))
        throw new Unreadable(`it has the key ${show(key)} both as bytes and as characters`);
      // Assigning to `__proto__` would set the prototype.
      if (key === '__proto__')
        Object.defineProperty(object, key, { enumerable: true, writable: true, configurable: true });
      object[key] = this.value(thing);
    }
    return object;
  }

  #remember<T>(thing: Thing, object: T): T {
    this.#objects.set(thing, object);
    return object;
  }
}

export function classNote(name: string): string {
  return `An object of the class ${show(name)} became plain data`;
}
