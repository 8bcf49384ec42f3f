// Storable itself is not used. Even when told not to bless or tie, it compiles the patterns in a file, and it gives an
// empty object, with no error, for one that STORABLE_freeze wrote.
import { show } from '@perltie/core';
import { decodeText } from '@perltie/text';
import type { ByteReader } from '@perltie/shared/internal';
import type { Decode } from '../decoder';
import { Unreadable } from '../errors';
import { type Opaque, pattern, type PerlArray, type PerlHash, scalar, type Thing } from '../things';
import { Fields } from './fields';
import { pairsOfIxHash } from './ix-hash';
import { HOOK, KEY, TYPE } from './types';

/** An image numbers its things from 0, and gives only that tag for a thing that it has had before. */
export interface SeenThings {
  set(tag: number, thing: Thing): void;
  get(tag: number): Thing | undefined;
}

/** Reads the things in one of Storable's images. */
export class ImageReader {
  readonly #reader: ByteReader;
  readonly #fields: Fields;
  readonly #decode: Decode;
  readonly #seen: SeenThings;
  readonly #classes: string[] = [];
  #nextTag = 0;

  constructor(reader: ByteReader, decode: Decode, seen: SeenThings = new Map()) {
    this.#reader = reader;
    this.#fields = new Fields(reader, decode);
    this.#decode = decode;
    this.#seen = seen;
  }

  /** Reads the next thing, with all that it holds. */
  thing(type = this.#reader.byte()): Thing {
    switch (type) {
      case TYPE.seenBefore:
        return this.#seenBefore();
      case TYPE.array:
        return this.#array();
      case TYPE.hash:
      case TYPE.hashWithFlags: {
        const hash = this.tag<PerlHash>({ kind: 'hash', pairs: [] });
        hash.pairs = [...this.pairs(type)];
        return hash;
      }
      case TYPE.reference:
      case TYPE.overloadedReference:
      case TYPE.weakReference:
      case TYPE.weakOverloadedReference: {
        const reference = this.tag(scalar());
        reference.value = this.thing();
        return reference;
      }
      case TYPE.blessed:
      case TYPE.blessedAgain: {
        const blessed = this.className(type);
        return Object.assign(this.thing(), { blessed });
      }
      case TYPE.version:
      case TYPE.longVersion:
        // How it was spelled comes before its value.
        this.#fields.bytes(type === TYPE.longVersion);
        return this.thing();
      case TYPE.pattern:
        return this.#pattern();
      case TYPE.code:
        return this.#code();
      case TYPE.hooked:
        return this.#hooked();
      case TYPE.tiedArray:
      case TYPE.tiedHash:
      case TYPE.tiedScalar:
      case TYPE.tiedValue:
      case TYPE.tiedElement:
        return this.#tied(type);
      default:
        return this.tag(scalar(this.#fields.plainValue(type)));
    }
  }

  /** Gives a thing the next tag. A thing is tagged before those that it holds. */
  tag<T extends Thing>(thing: T): T {
    this.#seen.set(this.#nextTag++, thing);
    return thing;
  }

  /** Reads the contents of a hash of this type, a pair at a time. */
  *pairs(type: number): Generator<[string, Thing]> {
    const hasFlags = type === TYPE.hashWithFlags;
    if (hasFlags) this.#reader.byte();
    for (let left = this.#fields.length(); left > 0; left--) {
      const value = this.thing();
      const flags = hasFlags ? this.#reader.byte() : 0;
      if (flags & KEY.isThing) throw new Unreadable('it holds a hash whose keys are not strings');
      const bytes = this.#fields.bytes();
      // A placeholder is a key that a locked hash allows but does not have.
      if (flags & KEY.isPlaceholder) continue;
      if (flags & KEY.wasCharacters) yield [bytes.toString('latin1'), value];
      else yield [flags & KEY.isCharacters ? decodeText(bytes) : this.#decode(bytes), value];
    }
  }

  /** Reads the class that follows one of the two types for a blessed thing. */
  className(type: number): string {
    return this.#class(type === TYPE.blessedAgain, this.#fields.compactLength());
  }

  /** A class is spelled out once, and then given by its index. */
  #class(isKnown: boolean, indexOrLength: number): string {
    if (isKnown) return this.#classes[indexOrLength] ?? damaged();
    const name = decodeText(this.#reader.take(indexOrLength));
    this.#classes.push(name);
    return name;
  }

  #seenBefore(): Thing {
    const tag = this.#reader.uint32();
    return (tag < this.#nextTag ? this.#seen.get(tag) : undefined) ?? damaged();
  }

  #array(): Thing {
    const array = this.tag<PerlArray>({ kind: 'array', items: [] });
    for (let left = this.#fields.length(); left > 0; left--) array.items.push(this.thing());
    return array;
  }

  #pattern(): Thing {
    const isLong = this.#reader.byte() === 1;
    const source = decodeText(this.#fields.bytes(isLong));
    return this.tag(pattern(source, decodeText(this.#fields.bytes(false))));
  }

  #code(): Thing {
    const code = this.tag<Opaque>({ kind: 'opaque', what: 'code' });
    this.thing();
    return code;
  }

  /** The image has the handler, and not the contents, which only the handler's methods could give. */
  #tied(type: number): Thing {
    const tied = this.tag<Opaque>({ kind: 'opaque', what: 'a tied variable' });
    const handler = this.thing();
    if (type === TYPE.tiedValue) this.thing();
    if (type === TYPE.tiedElement) this.#fields.length();
    const object = handler.kind === 'scalar' && typeof handler.value === 'object' ? handler.value : undefined;
    if (object?.blessed !== undefined) tied.what = `a variable tied to ${show(object.blessed)}`;
    if (type !== TYPE.tiedHash || object?.blessed !== 'Tie::IxHash') return tied;
    const pairs = pairsOfIxHash(object);
    // It is changed in place, since its values may refer to it.
    return pairs ? Object.assign<object, PerlHash>(tied, { kind: 'hash', pairs }) : tied;
  }

  #hooked(): Thing {
    const object = this.tag<Opaque>({ kind: 'opaque', what: '' });
    let flags = this.#reader.byte();
    const isTied = (flags & HOOK.isTied) === HOOK.isTied;
    if (isTied) this.#reader.byte();
    for (; flags & HOOK.thingFollows; flags = this.#reader.byte()) this.thing();
    const has = (flag: number) => (flags & flag) !== 0;
    const name = this.#class(has(HOOK.knownClass), this.#fields.length(has(HOOK.longName)));
    this.#fields.bytes(has(HOOK.longData));
    if (has(HOOK.hasList)) this.#reader.take(4 * this.#fields.length(has(HOOK.longList)));
    if (isTied) this.thing();
    object.what = `an object that only the STORABLE_thaw of ${show(name)} can read`;
    return object;
  }
}

function damaged(): never {
  throw new Unreadable('it is damaged: it refers to something that it does not hold');
}
