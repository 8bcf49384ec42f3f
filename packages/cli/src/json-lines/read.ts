import { PerltieError } from '@perltie/core';
import { decodeText } from '@perltie/text';
import { parseLine } from './line';

const LINE_FEED = 0x0a;
/** Node makes no string much longer than this. */
const MOST_LINE_BYTES = 500 * 2 ** 20;

/** The entries in a stream of JSON lines, a chunk's worth at a time. `name` is for errors. */
export async function* readJsonLines(name: string, open: () => AsyncIterable<Buffer>) {
  let lineNumber = 0;
  let entryCount = 0;

  function badLine(reason: string): PerltieError {
    if (entryCount > 0) return new PerltieError('ERR_BAD_LINE', `${name}, line ${lineNumber}: ${reason}`);
    const formats = 'a file of DB_File, GDBM, NDBM, SDBM or Storable, nor JSON lines of [key, value]';
    return new PerltieError('ERR_UNKNOWN_FORMAT', `${name} is not ${formats} (line ${lineNumber}: ${reason})`);
  }

  function* entriesIn(lines: Buffer): Generator<[string, unknown]> {
    for (const line of decodeText(lines).split('\n')) {
      lineNumber++;
      // This also takes off a byte-order mark and a carriage return.
      const json = line.trim();
      if (json === '') continue;
      let entry;
      try {
        entry = parseLine(json);
      } catch (error) {
        throw badLine((error as Error).message);
      }
      entryCount++;
      yield entry;
    }
  }

  let unended: Buffer[] = [];
  let unendedBytes = 0;
  for await (const chunk of open()) {
    const end = chunk.lastIndexOf(LINE_FEED);
    if (end >= 0) {
      yield entriesIn(Buffer.concat([...unended, chunk.subarray(0, end)]));
      unended = [];
      unendedBytes = 0;
    }
    unended.push(chunk.subarray(end + 1));
    unendedBytes += chunk.length - (end + 1);
    if (unendedBytes > MOST_LINE_BYTES) {
      lineNumber++;
      throw badLine('it is over 500 MiB');
    }
  }
  yield entriesIn(Buffer.concat(unended));
}
