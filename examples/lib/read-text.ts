// Reads a text however it was saved. ReadText.pm does the same for the Perl scripts.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';

/** The text of a file, with its accents composed and `\n` between its lines. If there is none, says why and exits. */
export function readText(path: string): string {
  try {
    return decode(readFileSync(path)).replace(/\r\n?/g, '\n').normalize('NFC');
  } catch (error) {
    const { errno, message } = error as NodeJS.ErrnoException;
    const undecodable = error instanceof TypeError && 'it is not text in UTF-8, UTF-16 or Windows-1252';
    console.error(`Cannot read ${path}: ${undecodable || (getSystemErrorMap().get(errno ?? 0)?.[1] ?? message)}`);
    process.exit(1);
  }
}

function decode(bytes: Buffer): string {
  const decoder = new TextDecoder(encodingOf(bytes), { fatal: true });
  // As a stream, because Node 20 otherwise takes Windows-1252 for Latin-1, and loses its quotes and letters such as œ.
  const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  if (/[\0-\x08]/.test(text)) throw new TypeError('control characters');
  return text;
}

function encodingOf(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 3);
  if (start === 'efbbbf') return 'utf-8';
  if (start.startsWith('fffe')) return 'utf-16le';
  if (start.startsWith('feff')) return 'utf-16be';
  if (!bytes.includes(0)) return isUtf8(bytes) ? 'utf-8' : legacyEncodingOf(bytes);
  // UTF-16 with no mark: the zeros are mostly the high halves of spaces and Latin letters.
  const lean = bytes.reduce((sum, byte, at) => (byte === 0 ? sum + (at % 2 ? 1 : -1) : sum), 0);
  return lean > 0 ? 'utf-16le' : 'utf-16be';
}

/** A file that is mostly UTF-8 has been damaged, and reading it as Windows-1252 would spoil every accent in silence. */
function legacyEncodingOf(bytes: Buffer): string {
  const text = bytes.toString();
  if ((text.match(/[^\0-\x7f\ufffd]/gu)?.length ?? 0) <= text.match(/\ufffd/g)!.length) return 'windows-1252';
  const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
  throw new Error(`line ${line} has a byte that is not UTF-8, as the rest is; mend it or save the file again`);
}
