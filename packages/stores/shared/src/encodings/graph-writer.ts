import { types } from 'node:util';
import { serialize } from 'node:v8';
import { copy, kindOf, peekKeys } from '@perltie/core';
import { errorClass } from './builders';
import { type GraphNode, LENGTH_BYTES, type Part } from './graph';
import { isDense, isJsonPrimitive } from './plain-json';

/** Getters and tied hashes can make new objects without end. */
const MAX_DEPTH = 100_000;

/** The pieces of a value's graph encoding, in order. They may share memory with the value. */
export function writeGraph(value: unknown): Uint8Array[] {
  return new GraphWriter().write(value);
}

class GraphWriter {
  readonly #nodes: GraphNode[] = [];
  readonly #indexes = new Map<unknown, number>();
  /** The values that have an index and as yet no node. */
  readonly #waiting: { value: unknown; index: number; depth: number }[] = [];
  readonly #buffers: Uint8Array[] = [];
  #bufferBytes = 0;
  #depth = 0;

  write(root: unknown): Uint8Array[] {
    this.#partFor(root);
    for (let next = this.#waiting.pop(); next; next = this.#waiting.pop()) {
      if (next.depth > MAX_DEPTH) throw new Error(`it nests more than ${MAX_DEPTH} deep`);
      this.#depth = next.depth;
      this.#nodes[next.index] = this.#nodeFor(next.value);
    }
    const json = Buffer.from(JSON.stringify(this.#nodes));
    const length = Buffer.alloc(LENGTH_BYTES);
    length.writeUInt32LE(json.length);
    return [length, json, ...this.#buffers];
  }

  readonly #partFor = (value: unknown): Part => {
    if (isJsonPrimitive(value)) return value;
    // The Map takes -0 for 0, which is harmless, as 0 never has a node.
    let index = this.#indexes.get(value);
    if (index === undefined) {
      index = this.#nodes.push(['undefined']) - 1;
      this.#indexes.set(value, index);
      this.#waiting.push({ value, index, depth: this.#depth + 1 });
    }
    return [index];
  };

  #nodeFor(value: unknown): GraphNode {
    if (value === undefined) return ['undefined'];
    if (typeof value === 'number') return ['Number', Object.is(value, -0) ? '-0' : String(value)];
    if (typeof value === 'bigint') return ['BigInt', String(value)];
    const kind = kindOf(value);
    if (kind === 'hash') return this.#forHash(value as object);
    if (kind === 'array') return ['Array', Array.from(value as unknown[], this.#partFor)];
    if (kind) throw new Error(`it holds a ${kind === 'scalar' ? "scalar's box" : kind}`);
    if (typeof value !== 'object') throw new Error(`it holds a ${typeof value}`);
    if (types.isProxy(value)) throw new Error('it holds a Proxy');
    return this.#forObject(value!);
  }

  #forObject(object: object): GraphNode {
    if (Array.isArray(object)) return this.#forArray(object);
    if (Object.getPrototypeOf(object) === Object.prototype) return this.#forProperties(object);
    if (types.isDate(object)) return ['Date', this.#partFor(Date.prototype.getTime.call(object))];
    if (types.isMap(object)) return ['Map', [...Map.prototype.entries.call(object)].flat().map(this.#partFor)];
    if (types.isSet(object)) return ['Set', Array.from(Set.prototype.values.call(object), this.#partFor)];
    if (types.isRegExp(object)) return ['RegExp', object.source, object.flags];
    if (types.isBoxedPrimitive(object)) return ['Boxed', this.#partFor(object.valueOf())];
    if (types.isNativeError(object) || tagOf(object) === 'DOMException') return this.#forError(object as Error);
    if (Buffer.isBuffer(object)) return ['Buffer', this.#append(object), object.length];
    if (types.isArrayBuffer(object)) return this.#forArrayBuffer(object);
    if (ArrayBuffer.isView(object)) return this.#forView(object);
    if (hidesItsData(object))
      throw new Error(`it holds an object of class ${tagOf(object) ?? object.constructor.name}`);
    return this.#forProperties(object);
  }

  #forArray(array: unknown[]): GraphNode {
    const keys = Object.keys(array);
    if (!isDense(array, keys)) return ['SparseArray', this.#keysAndValues(array, keys), array.length];
    return ['Array', keys.map((_, index) => this.#partFor(array[index]))];
  }

  #forProperties(object: object): GraphNode {
    return ['Object', this.#keysAndValues(object, Object.keys(object))];
  }

  /** A plain object lists keys such as `404` first and by size. A hash whose order that would change is marked. */
  #forHash(hash: object): GraphNode {
    const plain = copy(hash);
    const names = Object.keys(plain);
    const inOrder = /^\d/.test(names[0] ?? '') ? [...new Set(peekKeys(hash))] : names;
    const isReordered = inOrder.some((key, at) => key !== names[at]) && inOrder.every((key) => typeof key === 'string');
    return isReordered ? ['Object', this.#keysAndValues(plain, inOrder), 'ordered'] : this.#forProperties(plain);
  }

  #forError(error: Error): GraphNode {
    const parts: Part[] = [];
    if (typeof error.stack === 'string') parts.push('stack', error.stack);
    if (Object.hasOwn(error, 'message') || error.message) parts.push('message', String(error.message));
    if (Object.hasOwn(error, 'cause')) parts.push('cause', this.#partFor(error.cause));
    return ['Error', parts, errorClass(error.name).name];
  }

  #forArrayBuffer(buffer: ArrayBuffer & { resizable?: boolean; maxByteLength?: number }): GraphNode {
    const start = this.#append(new Uint8Array(buffer));
    if (!buffer.resizable) return ['ArrayBuffer', start, buffer.byteLength];
    return ['ArrayBuffer', start, buffer.byteLength, buffer.maxByteLength!];
  }

  #forView(view: ArrayBufferView): GraphNode {
    const length = types.isTypedArray(view) ? view.length : view.byteLength;
    return ['View', this.#partFor(view.buffer), tagOf(view)!, view.byteOffset, length];
  }

  #keysAndValues(object: object, keys: string[]): Part[] {
    const parts: Part[] = [];
    for (const key of keys) parts.push(key, this.#partFor(Reflect.get(object, key)));
    return parts;
  }

  /** Gives the position at which the bytes will be. */
  #append(bytes: Uint8Array): number {
    const start = this.#bufferBytes;
    this.#buffers.push(bytes);
    this.#bufferBytes += bytes.length;
    return start;
  }
}

function tagOf(object: object): string | undefined {
  return Reflect.get(object, Symbol.toStringTag) as string | undefined;
}

/** Whether this is a WeakMap, a URL, a socket's handle or the like, which would come back as an empty object. */
function hidesItsData(object: object): boolean {
  if (types.isPromise(object)) return true;
  if (Object.keys(object).length > 0) return false;
  if (tagOf(object) !== undefined) return true;
  try {
    serialize(object);
    return false;
  } catch {
    return true;
  }
}
