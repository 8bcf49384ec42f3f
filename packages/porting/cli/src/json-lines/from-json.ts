import { types } from 'node:util';
import { show } from '@perltie/core';
import { ERRORS, MARK, type Tagged, VERSION } from './tagged';

type ViewClass = new (buffer: ArrayBuffer, byteOffset: number, length: number) => ArrayBufferView;
type BufferClass = new (length: number, options: { maxByteLength: unknown }) => ArrayBuffer;

const VIEW_NAME = /^(DataView|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/;

/** The value that `toJson` was given. It reuses the objects in `json`. */
export function fromJson(json: unknown): unknown {
  return typeof json === 'object' ? new Reader().read(json) : json;
}

class Reader {
  readonly #byId = new Map<unknown, object>();

  read(json: unknown): unknown {
    if (typeof json !== 'object' || json === null) return json;
    if (Object.hasOwn(json, MARK)) return this.#tagged(json as Tagged);
    const members = json as Record<string, unknown>;
    for (const key of Object.keys(members)) members[key] = this.read(members[key]);
    return json;
  }

  #tagged(json: Tagged): unknown {
    const { [MARK]: version, type, id, value } = json;
    if (version !== VERSION) throw new Error(`its "${MARK}" is ${show(version)}, and this perltie reads ${VERSION}`);
    if (type === 'undefined') return undefined;
    if (type === 'number') return Number(matching(/^(NaN|-?Infinity|-0)$/, value));
    if (type === 'bigint') return BigInt(matching(/^-?\d+$/, value));
    if (type === 'same') return this.#byId.get(id) ?? malformed();
    if (type === 'deep') return this.#deep(list(value));
    // It is made empty and then filled, since what it holds may refer to it.
    const object = this.#create(type, value);
    if (id !== undefined) this.#byId.set(id, object);
    this.#fill(type, object, value);
    return object;
  }

  /** The first part is the value. The others are objects within it, to which an earlier part refers. */
  #deep([whole, ...rest]: unknown[]): unknown {
    const parts = rest.map((part) => ({
      type: text(member(part, 'type')),
      id: count(member(part, 'id')),
      value: member(part, 'value'),
    }));
    for (const { type, id, value } of parts) this.#byId.set(id, this.#create(type, value));
    const result = this.read(whole);
    for (const { type, id, value } of parts) this.#fill(type, this.#byId.get(id)!, value);
    return result;
  }

  #create(type: string, value: unknown): object {
    switch (type) {
      case 'Object':
        return {};
      case 'Array':
        return new Array<unknown>(count(member(value, 'length')));
      case 'Map':
        return new Map();
      case 'Set':
        return new Set();
      case 'Date':
        return value === null ? new Date(NaN) : validDate(text(value));
      case 'RegExp':
        return new RegExp(text(list(value)[0]), text(list(value)[1]));
      case 'boxed':
        return Object(this.read(value) ?? malformed()) as object;
      case 'Error':
        return bareError(text(member(value, 'class')));
      case 'Buffer':
        return fromBase64(value);
      case 'ArrayBuffer':
        return arrayBuffer(value);
      default:
        return this.#view(type, value);
    }
  }

  #fill(type: string, object: object, value: unknown): void {
    if (type === 'Object') this.#define(object, value);
    if (type === 'Error') this.#define(object, member(value, 'hidden'), false);
    if (type === 'Error' || type === 'Array') this.#define(object, member(value, 'pairs'));
    if (type === 'Set') for (const item of list(value)) (object as Set<unknown>).add(this.read(item));
    if (type === 'Map') {
      for (const [key, item] of pairs(value)) (object as Map<unknown, unknown>).set(this.read(key), this.read(item));
    }
  }

  #define(object: object, properties: unknown, enumerable = true): void {
    for (const [key, json] of pairs(properties)) {
      const value = this.read(json);
      Object.defineProperty(object, text(key), { value, enumerable, writable: true, configurable: true });
    }
  }

  #view(type: string, value: unknown): object {
    if (!VIEW_NAME.test(type) || !(type in globalThis)) throw new Error(`${show(type)} is no known type`);
    const buffer = this.read(member(value, 'buffer'));
    if (!types.isArrayBuffer(buffer)) malformed();
    const View = Reflect.get(globalThis, type) as ViewClass;
    return new View(buffer, count(member(value, 'byteOffset')), count(member(value, 'length')));
  }
}

function validDate(iso: string): Date {
  const date = new Date(iso);
  return Number.isNaN(date.getTime()) ? malformed() : date;
}

function bareError(name: string): Error {
  if (!Object.hasOwn(ERRORS, name)) malformed();
  const error = new ERRORS[name as keyof typeof ERRORS]();
  delete error.stack;
  return error;
}

function arrayBuffer(value: unknown): ArrayBuffer {
  const bytes = fromBase64(member(value, 'base64'));
  const buffer = new (ArrayBuffer as BufferClass)(bytes.length, { maxByteLength: member(value, 'maxByteLength') });
  new Uint8Array(buffer).set(bytes);
  return buffer;
}

function fromBase64(json: unknown): Buffer {
  return Buffer.from(matching(/^[A-Za-z\d+/]*={0,2}$/, json), 'base64');
}

function member(json: unknown, name: string): unknown {
  return typeof json === 'object' && json !== null ? Reflect.get(json, name) : malformed();
}

function list(json: unknown): unknown[] {
  return Array.isArray(json) ? json : malformed();
}

function pairs(json: unknown): unknown[][] {
  return list(json).map((pair) => (list(pair).length === 2 ? list(pair) : malformed()));
}

function count(json: unknown): number {
  return Number.isSafeInteger(json) ? (json as number) : malformed();
}

function text(json: unknown): string {
  return typeof json === 'string' ? json : malformed();
}

function matching(pattern: RegExp, json: unknown): string {
  return pattern.test(text(json)) ? text(json) : malformed();
}

function malformed(): never {
  throw new Error(`an object with "${MARK}" is not as perltie export writes it`);
}
