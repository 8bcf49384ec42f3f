import { PerltieError } from '@perltie/core';
import { type Entry, parseLine } from './line';
import { type TextOptions, textOfFile } from './text';

/** Node makes no string much longer than this. */
const MOST_LINE_LENGTH = 500 * 2 ** 20;
const LINE_END = /\r\n?|\n/;

/** The entries in a file of JSON lines. `name` is for messages. */
export function* readJsonLines(path: string, name: string, options: TextOptions = {}): Generator<Entry> {
  let lineNumber = 0;
  let entryCount = 0;
  try {
    for (const line of linesIn(textOfFile(path, name, options))) {
      lineNumber++;
      // This also takes off a byte-order mark.
      const json = line.trim();
      if (json === '') continue;
      yield parseLine(json);
      entryCount++;
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ERR_BAD_ENCODING' && message.includes('not text')) throw unknownFormat(name, 'it is not text');
    if (code !== undefined) throw error;
    if (entryCount === 0) throw unknownFormat(name, `line ${lineNumber}: ${message}`);
    throw new PerltieError('ERR_BAD_LINE', `${name}, line ${lineNumber}: ${message}`);
  }
}

function* linesIn(pieces: Iterable<string>): Generator<string> {
  let unended = '';
  let endedInReturn = false;
  for (const piece of pieces) {
    // A CRLF may lie across two pieces.
    const [first, ...others] = piece.slice(endedInReturn && piece.startsWith('\n') ? 1 : 0).split(LINE_END);
    endedInReturn = piece.endsWith('\r');
    unended += first;
    if (unended.length > MOST_LINE_LENGTH) throw new Error('the next line is over 500 MiB');
    for (const line of others) {
      yield unended;
      unended = line;
    }
  }
  yield unended;
}

function unknownFormat(name: string, reason: string): PerltieError {
  const formats = 'a file of DB_File, GDBM, NDBM, SDBM or Storable, nor JSON lines of [key, value]';
  return new PerltieError('ERR_UNKNOWN_FORMAT', `${name} is not ${formats} (${reason})`);
}
