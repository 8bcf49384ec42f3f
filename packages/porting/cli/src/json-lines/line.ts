import { isDeepStrictEqual } from 'node:util';
import { PerltieError, show } from '@perltie/core';
import { fromJson } from './from-json';
import { MARK, tagged } from './tagged';
import { toJson } from './to-json';

/** A number has 15 digits that are sure to be exact. */
const MANY_DIGITS = /\d{16}/;
const TOKEN = /\\.|"|-?\d[\d.eE+-]*/g;

/** A key and a value. A duplicate is one more value for a key that has come before. */
export type Entry = [key: string, value: unknown, isDuplicate?: true];

/** The third item in a duplicate's line. Version 2 of the format is version 1 with this added. */
const DUPLICATE = { [MARK]: 2, type: 'duplicate' };

/** One line of an export, with no line feed. */
export function formatLine(key: string, value: unknown, isDuplicate = false): string {
  try {
    return JSON.stringify(isDuplicate ? [key, toJson(value), DUPLICATE] : [key, toJson(value)]);
  } catch (cause) {
    const message = `The value for ${show(key)} cannot be written as JSON: ${(cause as Error).message}`;
    throw new PerltieError('ERR_NOT_EXPORTABLE', message, { cause });
  }
}

/** The entry that a line stands for. The message of what it throws is the reason alone. */
export function parseLine(line: string): Entry {
  const pair = parseJson(line);
  const isDuplicate = Array.isArray(pair) && pair.length === 3 && isDeepStrictEqual({ ...pair[2] }, DUPLICATE);
  if (!Array.isArray(pair) || (pair.length !== 2 && !isDuplicate)) throw new Error('it is not [key, value]');
  const key = fromJson(pair[0]);
  // Perl's JSON modules write a key that has been used as a number without its quotes.
  if (typeof key !== 'string' && typeof key !== 'number' && typeof key !== 'bigint') {
    throw new Error(`the key must be a string; got ${show(key)}`);
  }
  const value = fromJson(pair[1]);
  return isDuplicate ? [String(key), value, true] : [String(key), value];
}

function parseJson(line: string): unknown {
  try {
    return JSON.parse(MANY_DIGITS.test(line) ? withExactIntegers(line) : line);
  } catch (cause) {
    throw new Error(`it is not JSON: ${(cause as Error).message}`, { cause });
  }
}

/** Makes a bigint of each integer whose digits a number would change, such as a 64-bit id from another language. */
function withExactIntegers(line: string): string {
  let isInString = false;
  return line.replace(TOKEN, (token) => {
    if (token === '"') isInString = !isInString;
    const wouldChange = !isInString && /^-?[1-9]\d{15,}$/.test(token) && String(Number(token)) !== token;
    return wouldChange ? JSON.stringify(tagged('bigint', token)) : token;
  });
}
