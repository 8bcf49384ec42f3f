/// <reference lib="es2024.string" />

import { nameOf, PerltieError, show } from '@perltie/core';
import { readGraph } from './encodings/graph-reader';
import { writeGraph } from './encodings/graph-writer';
import { isPlainJson } from './encodings/plain-json';
import { readV8 } from './encodings/v8-reader';
import { reasonOf } from './system/errors';

// The first byte of a stored value says what follows.
export const TEXT = 0x74;
const JSON_TEXT = 0x6a;
const GRAPH = 0x67;
/** Only version 1 wrote this. */
const V8 = 0x76;

const MAX_BYTES = 256 * 2 ** 20;

/** A value as a buffer of writes keeps it: text as itself, and anything else as its bytes. */
export type Packed = string | Buffer;

/** Copies a value, as `encode` does, but leaves plain text as it is. */
export function pack(handler: object, key: string, value: unknown): Packed {
  const isPlainText = typeof value === 'string' && value.length < MAX_BYTES / 3 && value.isWellFormed();
  return isPlainText ? value : encode(handler, key, value);
}

/** The value that `pack` was given. */
export function unpack(key: string, packed: Packed): unknown {
  return typeof packed === 'string' ? packed : decode(key, packed);
}

/** The bytes that stand for a value. The handler and key are for the error, if it cannot be stored. */
export function encode(handler: object, key: string, value: unknown): Buffer {
  let bytes;
  try {
    bytes = toBytes(value);
  } catch (cause) {
    const message = `${nameOf(handler)}: the value for ${show(key)} cannot be stored: ${reasonOf(cause)}`;
    throw new PerltieError('ERR_NOT_STORABLE', message, { cause });
  }
  if (bytes.length <= MAX_BYTES) return bytes;
  throw new PerltieError('ERR_TOO_LARGE', `${nameOf(handler)}: the value for ${show(key)} is over the 256 MiB limit`);
}

/** The value that the bytes stand for. It shares no memory with them. */
export function decode(key: string, stored: Uint8Array): unknown {
  const bytes = asBuffer(stored);
  try {
    if (bytes[0] === JSON_TEXT) return JSON.parse(bytes.toString('utf8', 1));
    if (bytes[0] === TEXT) return bytes.toString('utf8', 1);
    if (bytes[0] === GRAPH) return readGraph(bytes.subarray(1));
    if (bytes[0] === V8) return readV8(bytes.subarray(1));
    throw new Error('its first byte names no encoding');
  } catch (cause) {
    const message = `The stored value for ${show(key)} cannot be read: ${reasonOf(cause)}`;
    throw new PerltieError('ERR_STORE_DAMAGED', message, { cause });
  }
}

/** `decode`, for a cache: to it, a value that cannot be read is a miss. */
export function decodeCached(key: string, stored: Uint8Array | undefined): { value: unknown } | undefined {
  try {
    return stored && { value: decode(key, stored) };
  } catch {
    return undefined;
  }
}

/** The oldest version of the stored format that has these bytes' encoding. */
export function versionOf(stored: Uint8Array): number {
  return stored[0] === GRAPH ? 2 : 1;
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

function toBytes(value: unknown): Buffer {
  if (typeof value === 'string' && value.isWellFormed()) return withText(TEXT, value);
  if (isPlainJson(value)) return withText(JSON_TEXT, JSON.stringify(value));
  return Buffer.concat([Uint8Array.of(GRAPH), ...writeGraph(value)]);
}

function withText(encoding: number, text: string): Buffer {
  return Buffer.from(String.fromCharCode(encoding) + text);
}
