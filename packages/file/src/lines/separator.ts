import { decodeText, encodeText } from '@perltie/text';

const LONE_SURROGATE = /\p{Surrogate}/u;

/** Buffer does what `encodeText` does, without an ArrayBuffer for each line, on text with no escaped byte. */
const encode = (text: string): Uint8Array => (LONE_SURROGATE.test(text) ? encodeText(text) : Buffer.from(text));

/** What ends a line. A record is the bytes of a line with its separator. */
export class Separator {
  readonly bytes: Uint8Array;

  constructor(readonly text: string) {
    this.bytes = encode(text);
  }

  /** The record for a line, which may have its separator already. */
  recordOf(line: string): Uint8Array {
    return encode(line.endsWith(this.text) ? line : line + this.text);
  }

  /** The line in a record. */
  lineOf(record: Uint8Array, chomp: boolean): string {
    return decodeText(chomp ? record.subarray(0, record.length - this.bytes.length) : record);
  }

  /** Where the first separator at or after `from` ends, or -1. On short lines, a call of `indexOf` costs far more. */
  endAfter(bytes: Uint8Array, from: number): number {
    const separator = this.bytes;
    const first = separator[0];
    const last = bytes.length - separator.length;
    for (let at = from; at <= last; at++) {
      if (bytes[at] !== first) continue;
      let matched = 1;
      while (matched < separator.length && bytes[at + matched] === separator[matched]) matched++;
      if (matched === separator.length) return at + matched;
    }
    return -1;
  }
}
