import { PerltieError } from '@perltie/core';
import type { Codec, Detector } from './codec';
import { singleByteNamed } from './names';
import { firstBytes, UTF16BE, UTF16LE } from './utf16';
import { UTF8 } from './utf8';

type Chunks = () => Iterable<Buffer>;

const CONTROL = /[\0-\x08]/;
const CONTROL_OR_FAULT = /[\0-\x08\ud800-\udfff]/u;
const STRAY_BYTES = /[\udc80-\udcff]/gu;
const WELL_FORMED = /[^\0-\x7f\udc80-\udcff]/gu;

const SPACE = 0x20;

/** A count beyond this tells no more. */
const ENOUGH = 100_000;

/** Finds out how a text file was saved. It goes through the whole file, since the first accent may come last. */
export const AUTO: Detector = {
  name: ':auto',

  detect(chunks, file) {
    const codec = markedCodec(firstBytes(chunks())) ?? unmarkedUtf16(chunks);
    if (!codec) return utf8OrWindows(chunks, file);
    for (const text of decoded(chunks, codec)) {
      if (CONTROL_OR_FAULT.test(text)) throw notText(file);
    }
    return codec;
  },
};

function markedCodec(start: string): Codec | undefined {
  if (start.startsWith('efbbbf')) return UTF8;
  if (start.startsWith('fffe')) return UTF16LE;
  return start.startsWith('feff') ? UTF16BE : undefined;
}

/** The zeros in UTF-16 are mostly the high halves of spaces and Latin letters, and other text has none. */
function unmarkedUtf16(chunks: Chunks): Codec | undefined {
  const [evenZeros, oddZeros] = countByte(chunks, 0);
  if (evenZeros + oddZeros === 0) return undefined;
  // In UTF-16 each space has a zero. Far more spaces mean another encoding, with a stray zero.
  const [evenSpaces, oddSpaces] = countByte(chunks, SPACE);
  if (evenSpaces + oddSpaces > (evenZeros + oddZeros) * 4) return undefined;
  return oddZeros > evenZeros ? UTF16LE : UTF16BE;
}

/** How often a byte is at even offsets, and at odd ones. */
function countByte(chunks: Chunks, byte: number): number[] {
  const counts = [0, 0];
  let offset = 0;
  for (const chunk of chunks()) {
    for (let at = chunk.indexOf(byte); at >= 0; at = chunk.indexOf(byte, at + 1)) counts[(offset + at) % 2]++;
    offset += chunk.length;
    if (counts[0] + counts[1] > ENOUGH) break;
  }
  return counts;
}

/** A file that is mostly UTF-8 has been damaged, and reading it as Windows-1252 would spoil every accent in silence. */
function utf8OrWindows(chunks: Chunks, file: string): Codec {
  if (isCleanUtf8(chunks)) return UTF8;
  let strays = 0;
  let wellFormed = 0;
  let firstStrayLine = 1;
  for (const text of decoded(chunks, UTF8)) {
    if (CONTROL.test(text)) throw notText(file);
    if (strays === 0) firstStrayLine += count(text.split(STRAY_BYTES, 1)[0], /\n/g);
    strays += count(text, STRAY_BYTES);
    wellFormed += count(text, WELL_FORMED);
  }
  if (wellFormed <= strays) return singleByteNamed('cp1252', 'Windows-1252');
  const reason = `line ${firstStrayLine} has a byte that is not UTF-8, as the rest is; mend it or save the file again`;
  throw new PerltieError('ERR_BAD_ENCODING', `Cannot read ${file}: ${reason}`);
}

function isCleanUtf8(chunks: Chunks): boolean {
  for (const text of decoded(chunks, UTF8)) {
    if (CONTROL_OR_FAULT.test(text)) return false;
  }
  return true;
}

/** The text of a file, in pieces. Each byte of a last character that was cut short is given as a lone surrogate. */
export function* decoded(chunks: Chunks, codec: Codec): Iterable<string> {
  let rest = Buffer.alloc(0);
  for (const chunk of chunks()) {
    const bytes = Buffer.concat([rest, chunk]);
    const whole = codec.wholeLength(bytes);
    rest = bytes.subarray(whole);
    yield codec.decode(bytes.subarray(0, whole));
  }
  yield '\udcff'.repeat(rest.length);
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function notText(file: string): PerltieError {
  return new PerltieError('ERR_BAD_ENCODING', `Cannot read ${file}: it is not text in UTF-8, UTF-16 or Windows-1252`);
}
