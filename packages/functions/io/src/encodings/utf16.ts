import type { Codec, Detector } from './codec';

/** Whether a UTF-16 unit is the first half of a pair. */
export function startsPair(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800;
}

function utf16(name: string, bigEndian: boolean): Codec {
  return {
    name,

    wholeLength(bytes) {
      const even = bytes.length - (bytes.length % 2);
      if (even === 0) return 0;
      const last = bigEndian ? bytes.readUInt16BE(even - 2) : bytes.readUInt16LE(even - 2);
      return startsPair(last) ? even - 2 : even;
    },

    decode(bytes) {
      const units = bytes.subarray(0, bytes.length - (bytes.length % 2));
      return (bigEndian ? Buffer.from(units).swap16() : units).toString('utf16le');
    },

    encode(text) {
      const bytes = Buffer.from(text, 'utf16le');
      return bigEndian ? bytes.swap16() : bytes;
    },

    measure: (text) => text.length * 2,
  };
}

export const UTF16LE = /* @__PURE__ */ utf16('UTF-16LE', false);
export const UTF16BE = /* @__PURE__ */ utf16('UTF-16BE', true);

/** UTF-16 in the order that its mark gives. With no mark it is big-endian, as in Perl. */
export const UTF16: Detector = {
  name: 'UTF-16',
  detect: (chunks) => (firstBytes(chunks()).startsWith('fffe') ? UTF16LE : UTF16BE),
  forWriting: UTF16BE,
};

/** The bytes that may be a byte-order mark, in hexadecimal. */
export function firstBytes(chunks: Iterable<Buffer>): string {
  let start = '';
  for (const chunk of chunks) {
    start += chunk.toString('hex', 0, 3);
    if (start.length >= 6) break;
  }
  return start;
}
