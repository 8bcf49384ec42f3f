import { PerltieError, show } from '@perltie/core';
import { type Codec, type Loan, UTF8 } from '@perltie/io/internal';
import { decodeText, encodeText } from '@perltie/text';

const LONE_SURROGATE = /\p{Surrogate}/u;

/** What ends a line, and how a line is spelled in bytes. A record is the bytes of a line with its separator. */
export class Separator {
  /** What is written after a line. */
  readonly bytes: Uint8Array;
  /** What is searched for. Under `:crlf`, a newline ends a line with or without a carriage return. */
  readonly #ending: Uint8Array;
  readonly #text: string;
  /** The handle's encoding, unless that is UTF-8. */
  readonly #codec: Codec | undefined;
  readonly #isCrlf: boolean;

  /** `layers` are those of the handle that the file was given as. */
  constructor(text: string, layers?: Loan['layers']) {
    this.#codec = layers && codecOf(layers);
    this.#isCrlf = layers?.lineEnd !== undefined;
    this.#text = this.#isCrlf && text === '\r\n' ? '\n' : text;
    if (this.#isCrlf && this.#text !== '\n' && /[\r\n]/.test(text)) {
      throw badLayer(`:crlf with the recsep ${show(text)}; leave the layer out, and put the \\r in recsep`);
    }
    this.bytes = this.recordOf('');
    this.#ending = this.#encode(this.#text);
  }

  /** The record for a line, which may have its separator already. */
  recordOf(line: string): Uint8Array {
    const text = line.endsWith(this.#text) ? line : line + this.#text;
    return this.#encode(this.#isCrlf ? text.replaceAll('\n', '\r\n') : text);
  }

  /** The line in a record. */
  lineOf(record: Uint8Array, chomp: boolean): string {
    if (!this.#isCrlf) return this.#decode(chomp ? record.subarray(0, record.length - this.bytes.length) : record);
    const text = this.#decode(record).replaceAll('\r\n', '\n');
    return chomp ? text.slice(0, -this.#text.length) : text;
  }

  /** Where the first separator at or after `from` ends, or -1. On short lines, a call of `indexOf` costs far more. */
  endAfter(bytes: Uint8Array, from: number): number {
    const separator = this.#ending;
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

  #encode(text: string): Uint8Array {
    if (this.#codec) return this.#codec.encode(this.#codec.fit?.(text) ?? text);
    // Buffer does what `encodeText` does, without an ArrayBuffer for each line, on text with no escaped byte.
    return LONE_SURROGATE.test(text) ? encodeText(text) : Buffer.from(text);
  }

  #decode(bytes: Uint8Array): string {
    return this.#codec ? this.#codec.decode(Buffer.from(bytes)) : decodeText(bytes);
  }
}

/** Lines are found by their bytes, which works only where a newline is one byte. */
function codecOf({ encoding }: Loan['layers']): Codec | undefined {
  if ('detect' in encoding || encoding.measure('\n') > 1) {
    throw badLayer(`${encoding.name}; it takes UTF-8, :raw and the encodings of one byte a character`);
  }
  return encoding === UTF8 ? undefined : encoding;
}

function badLayer(layer: string): PerltieError {
  return new PerltieError('ERR_BAD_LAYER', `TieFile: cannot use a handle that has ${layer}`);
}
