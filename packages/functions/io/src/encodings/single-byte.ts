import { warn } from '@perltie/core';
import type { Codec } from './codec';

const NOT_ASCII = /[^\0-\x7f]/gu;

/** A byte with no character is read as the lone surrogate that is this much more, as it is in UTF-8. */
const ESCAPE = 0xdc00;

/** An encoding that is ASCII up to 0x7F. `characterOf` gives the character of each byte above that, if it has one. */
export function singleByte(name: string, characterOf: (byte: number) => string | undefined): Codec {
  const units = new Uint16Array(256).map((_, byte) => byte);
  const bytesByUnit = new Map<number, number>();
  for (let byte = 0x80; byte <= 0xff; byte++) {
    units[byte] = characterOf(byte)?.charCodeAt(0) ?? ESCAPE + byte;
    bytesByUnit.set(units[byte], byte);
    bytesByUnit.set(ESCAPE + byte, byte);
  }

  function fitCharacter(character: string): string {
    const code = character.codePointAt(0)!;
    if (bytesByUnit.has(code)) return character;
    const escaped = `\\x{${code.toString(16).padStart(4, '0')}}`;
    warn('WARN_UNENCODABLE', `"${escaped}" does not map to ${name}`);
    return escaped;
  }

  return {
    name,
    wholeLength: (bytes) => bytes.length,

    decode(bytes) {
      const wide = Buffer.allocUnsafe(bytes.length * 2);
      for (let at = 0; at < bytes.length; at++) wide.writeUInt16LE(units[bytes[at]], at * 2);
      return wide.toString('utf16le');
    },

    encode(text) {
      const bytes = Buffer.allocUnsafe(text.length);
      for (let at = 0; at < text.length; at++) {
        const unit = text.charCodeAt(at);
        bytes[at] = unit < 0x80 ? unit : bytesByUnit.get(unit)!;
      }
      return bytes;
    },

    measure: (text) => text.length,
    fit: (text) => text.replace(NOT_ASCII, fitCharacter),
  };
}
