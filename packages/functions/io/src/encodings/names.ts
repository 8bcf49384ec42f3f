import { PerltieError, show } from '@perltie/core';
import type { Codec, Encoding } from './codec';
import { singleByte } from './single-byte';
import { UTF16, UTF16BE, UTF16LE } from './utf16';
import { UTF8 } from './utf8';

/** The Unicode encodings, by their names in lower case, with no punctuation. */
const UNICODE = new Map<string, Encoding>([
  ['utf8', UTF8],
  ['utf8strict', UTF8],
  ['utf16', UTF16],
  ['utf16le', UTF16LE],
  ['utf16be', UTF16BE],
]);

/** The part of ISO 8859 that each of Latin-1 to Latin-10 is. */
const LATIN_PARTS = [1, 2, 3, 4, 9, 10, 13, 14, 15, 16];

const made = new Map<string, Codec>();

/** The encoding of `:encoding(NAME)`. */
export function encodingNamed(name: string): Encoding {
  const plain = name.toLowerCase().replace(/[-_ ]/g, '');
  return UNICODE.get(plain) ?? singleByteNamed(plain, name);
}

export function singleByteNamed(plain: string, name: string): Codec {
  const label = labelOf(plain);
  const codec = label === undefined ? undefined : (made.get(label) ?? make(label));
  if (codec) return codec;
  const known = 'UTF-8, UTF-16, ASCII, and those of one byte a character, such as latin1, cp1252 and koi8-r';
  throw new PerltieError('ERR_BAD_LAYER', `The encoding ${show(name)} is not supported; the encodings are ${known}`);
}

/** The name that TextDecoder has for an encoding of one byte a character. */
function labelOf(plain: string): string | undefined {
  const [, family, number] = /^(\D*)(.*)$/s.exec(plain)!;
  if (plain === 'ascii' || plain === 'usascii') return 'ascii';
  if (plain === 'macroman') return 'macintosh';
  if (plain === 'cp866') return 'ibm866';
  if (plain === 'koi8r' || plain === 'koi8u') return `koi8-${plain[4]}`;
  if (family === 'latin') return `iso-8859-${LATIN_PARTS[Number(number) - 1]}`;
  if (family === 'iso' && number.startsWith('8859')) return `iso-8859-${number.slice(4)}`;
  if ((family === 'cp' || family === 'windows') && /^125\d$/.test(number)) return `windows-${number}`;
  return undefined;
}

function make(label: string): Codec | undefined {
  const table = upperHalfOf(label);
  if (table === undefined) return undefined;
  const codec = singleByte(label, (byte) => {
    // TextDecoder takes some parts of ISO 8859 for Windows' code pages, which have letters in place of these controls.
    if (label.startsWith('iso') && byte < 0xa0) return String.fromCharCode(byte);
    const character = table[byte - 0x80];
    return character === '\ufffd' ? undefined : character;
  });
  made.set(label, codec);
  return codec;
}

/** The characters of the bytes from 0x80 up, unless this build of Node lacks the encoding. */
function upperHalfOf(label: string): string | undefined {
  if (label === 'ascii') return '';
  const bytes = new Uint8Array(0x80).map((_, index) => 0x80 + index);
  try {
    // As a stream, because Node 20 otherwise takes Windows-1252 for Latin-1.
    return new TextDecoder(label).decode(bytes, { stream: true });
  } catch {
    return undefined;
  }
}
