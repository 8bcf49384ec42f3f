/// <reference lib="es2024.string" />

import { isBox, isReference, nameOf, PerltieError, show, str } from '@perltie/core';
import { pack, type Packed, unpack } from '@perltie/shared/internal';
import { decodeText } from '@perltie/text';
import { HALF_A_CHARACTER, mended } from '@perltie/text/internal';

/** How a handler's values are stored. The handler and the key are for errors. */
export interface Codec<V> {
  /** The value as a filter gets it. */
  given(value: V): V;
  pack(handler: object, key: string, value: V): Packed;
  unpack(handler: object, key: string, packed: Packed): V;
}

/** The one spelling of a text's bytes, so that two halves of a character, joined by `+`, are that character. */
export function canonical(text: string): string {
  return text.isWellFormed() || HALF_A_CHARACTER.test(text) ? text : mended(text);
}

/** Perl's DBM files hold strings. A number that DBFile or MLDBM stored is read as its string. */
export const STRINGS: Codec<string> = {
  given: (value) => textOf(value) ?? value,

  pack(handler, key, value: unknown) {
    const text = typeof value === 'string' ? value : textOf(value);
    if (text !== undefined) return pack(handler, key, canonical(text));
    const fault = `the value for ${show(key)} is ${show(value)}, and only strings can be stored; MLDBM keeps structures`;
    throw new PerltieError('ERR_NOT_STORABLE', `${nameOf(handler)}: ${fault}`);
  },

  unpack(handler, key, packed) {
    if (typeof packed === 'string') return packed;
    const value = unpack(key, packed);
    const text = textOf(value);
    if (text !== undefined) return text;
    const fault = `the value for ${show(key)} is ${show(value)}, not a string; open the file with MLDBM`;
    throw new PerltieError('ERR_NOT_A_STRING', `${nameOf(handler)}: ${fault}`);
  },
};

/** MLDBM's values are any that DBFile takes. */
export const STRUCTURES: Codec<unknown> = {
  given: (value) => value,
  pack,
  unpack: (_, key, packed) => unpack(key, packed),
};

function textOf(value: unknown): string | undefined {
  if (value instanceof Uint8Array) return decodeText(value);
  if (isBox(value)) return textOf(value.value);
  return isReference(value) || typeof value === 'symbol' ? undefined : str(value);
}
