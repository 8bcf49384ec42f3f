import { tie } from '@perltie/core';
import { StdHash } from '@perltie/std-hash';
import { define, newArrayBuffer, newError, newView, slice } from './builders';
import { type GraphNode, LENGTH_BYTES, type Part } from './graph';

/** The value that a graph encoding stands for. It shares no memory with the bytes. */
export function readGraph(bytes: Buffer): unknown {
  const json = slice(bytes, LENGTH_BYTES, bytes.readUInt32LE(0));
  const nodes = JSON.parse(json.toString()) as GraphNode[];
  return new GraphReader(nodes, bytes.subarray(LENGTH_BYTES + json.length)).read();
}

/** It makes every container empty before it fills any, so cycles need no care and depth needs no stack. */
class GraphReader {
  readonly #nodes: GraphNode[];
  readonly #buffers: Buffer;
  readonly #values: unknown[];

  constructor(nodes: GraphNode[], buffers: Buffer) {
    this.#nodes = nodes;
    this.#buffers = buffers;
    this.#values = nodes.map(() => undefined);
  }

  read(): unknown {
    this.#nodes.forEach((node, index) => this.#fill(this.#valueOf([index]), node));
    return this.#valueOf([0]);
  }

  #valueOf(part: Part): unknown {
    if (!Array.isArray(part)) return part;
    const [index] = part;
    if (typeof index !== 'number' || !this.#nodes[index]) throw new Error('it refers to a part that it lacks');
    return (this.#values[index] ??= this.#make(this.#nodes[index]));
  }

  #make(node: GraphNode): unknown {
    switch (node[0]) {
      case 'undefined':
        return undefined;
      case 'Number':
        return Number(node[1]);
      case 'BigInt':
        return BigInt(node[1]);
      case 'Boxed':
        return Object(this.#valueOf(node[1]));
      case 'Date':
        return new Date(this.#valueOf(node[1]) as number);
      case 'RegExp':
        return new RegExp(node[1], node[2]);
      case 'Array':
        return [];
      case 'SparseArray':
        return new Array(node[2]);
      case 'Object':
        return node[2] ? tie({}, StdHash) : {};
      case 'Map':
        return new Map();
      case 'Set':
        return new Set();
      case 'Error':
        return newError(node[2]);
      case 'Buffer':
        return Buffer.from(newArrayBuffer(slice(this.#buffers, node[1], node[2])));
      case 'ArrayBuffer':
        return newArrayBuffer(slice(this.#buffers, node[1], node[2]), node[3]);
      case 'View':
        return newView(node[2], this.#valueOf(node[1]), node[3], node[4]);
      default:
        throw new Error('it holds a kind of value that this perltie does not know');
    }
  }

  #fill(container: unknown, [kind, parts]: GraphNode): void {
    switch (kind) {
      case 'Array':
        for (const part of parts) (container as unknown[]).push(this.#valueOf(part));
        break;
      case 'Set':
        for (const part of parts) (container as Set<unknown>).add(this.#valueOf(part));
        break;
      case 'Map':
        this.#forPairs(parts, (key, value) => (container as Map<unknown, unknown>).set(key, value));
        break;
      case 'Object':
      case 'SparseArray':
      case 'Error':
        this.#forPairs(parts, (key, value) => define(container as object, key as string, value));
    }
  }

  #forPairs(parts: Part[], use: (key: unknown, value: unknown) => void): void {
    for (let index = 0; index < parts.length; index += 2)
      use(this.#valueOf(parts[index]), this.#valueOf(parts[index + 1]));
  }
}
