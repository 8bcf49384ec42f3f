import { isAscii, isUtf8 } from 'node:buffer';
import { PerltieError, show } from '@perltie/core';
import { type Encoding, encodingNamed, UTF8 } from '@perltie/io/internal';
import { decodeText } from '@perltie/text';
import type { Notes } from './notes';

/** Gives the text of a string that Perl has as bytes. */
export type Decode = (bytes: Buffer) => string;

/** Text has no such controls, but for the NUL that C puts at its end. */
const BINARY = /[\x01-\x08]|\0[^]/;
const STRAY_BYTE = /[\udc80-\udcff]/u;

/** Reads bytes in the encoding of this name, and notes any sign that they are in another. */
export function decoderOf(name: string, notes: Notes): Decode {
  const encoding = encodingNamed(name);
  if (encoding !== UTF8) return otherDecoder(encoding, name, notes);
  return (bytes) => {
    const quick = bytes.toString();
    if (!quick.includes('\ufffd') || isUtf8(bytes)) return quick;
    const text = decodeText(bytes);
    if (BINARY.test(text)) return text;
    notes.add(
      'Bytes that are not UTF-8 were kept as they are; if they are text, --encoding NAME reads them',
      text,
      'in',
    );
    return text;
  };
}

function otherDecoder(encoding: Encoding, name: string, notes: Notes): Decode {
  return (bytes) => {
    // UTF-16 tells its byte order by a mark, which is no part of the text.
    const codec = 'detect' in encoding ? encoding.detect(() => [bytes], name) : encoding;
    if (codec.wholeLength(bytes) < bytes.length) {
      throw new PerltieError(
        'ERR_BAD_ENCODING',
        `${show(decodeText(bytes))} is not ${name}: it ends within a character`,
      );
    }
    const text = codec === encoding ? codec.decode(bytes) : codec.decode(bytes).replace(/^\ufeff/, '');
    if (STRAY_BYTE.test(text)) notes.add(`Bytes that are not ${name} were kept as they are`, text, 'in');
    if (!isAscii(bytes) && isUtf8(bytes)) notes.add(`What may be UTF-8 was read as ${name}`, decodeText(bytes), 'in');
    return text;
  };
}
