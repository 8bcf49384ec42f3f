import { types } from 'node:util';
import { nameOf, PerltieError, show } from '@perltie/core';
import { deserialize, serialize } from './clone';

// The first byte of a stored value says what follows.
const TEXT = 0x74;
const JSON_TEXT = 0x6a;
const CLONE = 0x76;
const GRAPH = 0x67;

const MAX_BYTES = 256 * 2 ** 20;
/** Setting up V8's deserializer costs more than parsing JSON of about this length. */
const SHORT_JSON = 512;
const LONE_SURROGATE = /\p{Surrogate}/u;

/** The bytes that stand for a value. The handler and key are for the error, if it cannot be stored. */
export function encode(handler: object, key: string, value: unknown): Buffer {
  let bytes;
  try {
    bytes = toBytes(value);
  } catch (cause) {
    throw new PerltieError(
      'ERR_NOT_STORABLE',
      `${nameOf(handler)}: the value for ${show(key)} cannot be stored: ${reasonOf(cause)} ` +
        '(a store takes no function, symbol, promise or Proxy; for a tied hash, store copy(h))',
      { cause },
    );
  }
  if (bytes.length <= MAX_BYTES) return bytes;
  throw new PerltieError('ERR_TOO_LARGE', `${nameOf(handler)}: the value for ${show(key)} is over the 256 MiB limit`);
}

/** The value that the bytes stand for. It shares no memory with them. */
export function decode(key: string, stored: Uint8Array): unknown {
  const bytes = Buffer.isBuffer(stored) ? stored : Buffer.from(stored.buffer, stored.byteOffset, stored.length);
  try {
    if (bytes[0] === JSON_TEXT) return JSON.parse(bytes.toString('utf8', 1));
    if (bytes[0] === TEXT) return bytes.toString('utf8', 1);
    if (bytes[0] === CLONE) return deserialize(bytes.subarray(1));
    throw new Error('its first byte names no encoding');
  } catch (cause) {
    const message = `The stored value for ${show(key)} cannot be read: ${reasonOf(cause)}`;
    throw new PerltieError('ERR_STORE_DAMAGED', message, { cause });
  }
}

/** The oldest version of the stored format that has these bytes' encoding. */
export function versionOf(stored: Uint8Array): number {
  return stored[0] === GRAPH ? 2 : 1;
}

/** What went wrong, from anything that was thrown. */
export function reasonOf(thrown: unknown): string {
  return types.isNativeError(thrown) ? thrown.message : show(thrown);
}

function toBytes(value: unknown): Buffer {
  if (typeof value === 'string' && !LONE_SURROGATE.test(value)) return withText(TEXT, value);
  if (roomAfterJson(value, SHORT_JSON, new Set()) >= 0) return withText(JSON_TEXT, JSON.stringify(value));
  const bytes = serialize(Uint8Array.of(CLONE), value);
  // V8 writes some things that it cannot read, such as very deep nesting or a WebAssembly module.
  if (bytes.length <= MAX_BYTES) deserialize(bytes.subarray(1));
  return bytes;
}

function withText(encoding: number, text: string): Buffer {
  return Buffer.from(String.fromCharCode(encoding) + text);
}

/** Roughly what is left of `room` characters after the value's JSON. Negative if JSON would not bring it back exactly. */
function roomAfterJson(value: unknown, room: number, seen: Set<object>): number {
  if (typeof value === 'string') return room - value.length - 2;
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0) ? room - 4 : -1;
  if (typeof value === 'boolean' || value === null) return room - 4;
  if (typeof value !== 'object' || seen.has(value) || !isPlain(value)) return -1;
  seen.add(value);
  const isArray = Array.isArray(value);
  if (isArray && value.length > room) return -1;
  const keys = Object.keys(value);
  // Indexes are listed first, so with a hole or a named property either the count or the last key is wrong.
  if (isArray && (keys.length !== value.length || Number(keys.at(-1) ?? -1) !== value.length - 1)) return -1;
  for (const key of keys) {
    if (room < 0) break;
    // A getter has no `value` here, which leaves it to V8 to call, once.
    room = roomAfterJson(Object.getOwnPropertyDescriptor(value, key)!.value, room - key.length - 2, seen);
  }
  return room;
}

function isPlain(value: object): boolean {
  if (types.isProxy(value) || 'toJSON' in value) return false;
  return Object.getPrototypeOf(value) === (Array.isArray(value) ? Array.prototype : Object.prototype);
}
