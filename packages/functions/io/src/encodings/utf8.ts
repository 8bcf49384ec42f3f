/// <reference lib="es2024.string" />

import { warn } from '@perltie/core';
import { decodeText, encodeText } from '@perltie/text';
import { HALF_A_CHARACTER } from '@perltie/text/internal';
import type { Codec } from './codec';

/** UTF-8, in which any other byte is read as a lone surrogate and written back as it was. */
export const UTF8: Codec = {
  name: 'UTF-8',

  wholeLength(bytes) {
    for (let tail = 1; tail <= 3 && tail <= bytes.length; tail++) {
      const byte = bytes[bytes.length - tail];
      if (byte < 0x80) break;
      if (byte < 0xc0) continue;
      const needed = byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
      return tail < needed ? bytes.length - tail : bytes.length;
    }
    return bytes.length;
  },

  decode: decodeText,

  encode(text, space) {
    if (text.isWellFormed()) {
      return space && text.length * 3 <= space.length ? space.subarray(0, space.write(text)) : Buffer.from(text);
    }
    if (HALF_A_CHARACTER.test(text)) {
      warn('WARN_UNENCODABLE', 'Half of a surrogate pair was printed, and is written as U+FFFD');
    }
    return encodeText(text);
  },

  measure: (text) => (text.isWellFormed() ? Buffer.byteLength(text) : encodeText(text).length),
};
