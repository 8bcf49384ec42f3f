import { PerltieError } from '@perltie/core';

/** The most UTF-16 units that one read may give: half of the longest string that V8 can make. */
export const LONGEST_RECORD = 2 ** 28;

export function tooLong(name: string): PerltieError {
  const message = `Cannot read ${name}: a line is longer than ${LONGEST_RECORD} characters; use read(length) for such data`;
  return new PerltieError('ERR_TOO_LONG', message);
}
