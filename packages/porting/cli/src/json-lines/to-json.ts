import { types } from 'node:util';
import { ERRORS, MARK, tagged } from './tagged';

/** A store holds values that are nested deeper than `JSON.stringify` can go. Those are cut into parts this deep. */
const MOST_DEPTH = 256;

/** What `JSON.stringify` can write for a stored value with no loss. What JSON has stays as it is. */
export function toJson(value: unknown): unknown {
  if (typeof value !== 'object') return primitive(value);
  const first = new Writer(new Map());
  const json = first.writeWhole(value);
  // An object needs its id where it first occurs, which is before anyone knows that it will occur again.
  return first.ids.size === 0 ? json : new Writer(first.ids).writeWhole(value);
}

function primitive(value: unknown): unknown {
  if (value === undefined) return tagged('undefined');
  if (typeof value === 'bigint') return tagged('bigint', String(value));
  if (Object.is(value, -0)) return tagged('number', '-0');
  if (typeof value === 'number' && !Number.isFinite(value)) return tagged('number', String(value));
  return value;
}

class Writer {
  readonly #seen = new Set<object>();
  /** The objects that were met too deep, and are to be written after the rest. */
  readonly #postponed: object[] = [];
  #depth = 0;

  /** `ids` has the objects that a `same` stands for. */
  constructor(readonly ids: Map<object, number>) {}

  writeWhole(value: unknown): unknown {
    const parts = [this.#write(value)];
    // The list grows while it is read.
    for (const object of this.#postponed) parts.push(this.#object(object));
    return parts.length === 1 ? parts[0] : tagged('deep', parts);
  }

  #write(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return primitive(value);
    if (this.#seen.has(value)) return this.#same(value);
    this.#seen.add(value);
    // A view cannot be made before its buffer, as a postponed object must be.
    if (this.#depth >= MOST_DEPTH && !ArrayBuffer.isView(value)) {
      this.#postponed.push(value);
      return this.#same(value);
    }
    this.#depth++;
    const json = this.#object(value);
    this.#depth--;
    return json;
  }

  #same(object: object): unknown {
    if (!this.ids.has(object)) this.ids.set(object, this.ids.size);
    return tagged('same', undefined, this.ids.get(object));
  }

  #object(object: object): unknown {
    const id = this.ids.get(object);
    if (id !== undefined || !fitsJson(object)) return tagged(...this.#describe(object), id);
    const json = (Array.isArray(object) ? [...(object as unknown[])] : { ...object }) as Record<string, unknown>;
    for (const key of Object.keys(json)) json[key] = this.#write(json[key]);
    return json;
  }

  #describe(object: object): [type: string, value: unknown] {
    if (Array.isArray(object)) return ['Array', { length: object.length, pairs: this.#pairs(Object.entries(object)) }];
    if (types.isDate(object)) return ['Date', object.toJSON()];
    if (types.isRegExp(object)) return ['RegExp', [object.source, object.flags]];
    if (types.isMap(object)) return ['Map', this.#pairs(object)];
    if (types.isSet(object)) return ['Set', Array.from(object, (member) => this.#write(member))];
    if (types.isBoxedPrimitive(object)) return ['boxed', primitive(object.valueOf())];
    if (types.isNativeError(object)) return ['Error', this.#error(object)];
    if (Buffer.isBuffer(object)) return ['Buffer', object.toString('base64')];
    if (types.isArrayBuffer(object)) return ['ArrayBuffer', describeBuffer(object)];
    if (ArrayBuffer.isView(object)) {
      const length = 'length' in object ? object.length : object.byteLength;
      return [classOf(object), { buffer: this.#write(object.buffer), byteOffset: object.byteOffset, length }];
    }
    if (classOf(object) !== 'Object') throw new Error(`it holds a ${classOf(object)}`);
    return ['Object', this.#pairs(Object.entries(object))];
  }

  #pairs(pairs: Iterable<[unknown, unknown]>): unknown[][] {
    return Array.from(pairs, ([key, value]) => [this.#write(key), this.#write(value)]);
  }

  /** `hidden` has the properties that are not enumerable, such as `message`, `stack` and `cause`. */
  #error(error: Error): object {
    const listed = Object.keys(error);
    const hidden = Object.getOwnPropertyNames(error).filter((name) => !listed.includes(name));
    const { name } = Object.getPrototypeOf(error) as Error;
    return {
      class: Object.hasOwn(ERRORS, name) ? name : 'Error',
      hidden: this.#pairs(hidden.map((property) => [property, Reflect.get(error, property)])),
      pairs: this.#pairs(Object.entries(error)),
    };
  }
}

function fitsJson(object: object): boolean {
  if (!Array.isArray(object)) return classOf(object) === 'Object' && !Object.hasOwn(object, MARK);
  // Indexes are listed first, so with a hole or a named property either the count or the last key is wrong.
  const keys = Object.keys(object);
  return keys.length === object.length && (keys.length === 0 || keys.at(-1) === String(keys.length - 1));
}

function describeBuffer(buffer: ArrayBuffer & { resizable?: boolean; maxByteLength?: number }): object {
  const maxByteLength = buffer.resizable ? buffer.maxByteLength : undefined;
  return { base64: Buffer.from(buffer).toString('base64'), maxByteLength };
}

function classOf(object: object): string {
  return Object.prototype.toString.call(object).slice('[object '.length, -1);
}
