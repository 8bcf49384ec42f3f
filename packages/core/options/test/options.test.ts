import { failure } from '@perltie/harness';
import { anyHash, checkArgument, checkOptions, count, flag, seconds, tieSpec } from '@perltie/options';
import * as z from 'zod';

const SHAPE = { AGE: seconds.default(5), quiet: flag.optional(), HASH: anyHash.optional(), TIE: tieSpec.optional() };

test('defaults apply, 1 and 0 are switches, and a hash is not copied', () => {
  const HASH = {};
  expect(checkOptions('X', SHAPE, undefined)).toEqual({ AGE: 5 });
  expect(checkOptions('X', SHAPE, { quiet: 1 }).quiet).toBe(true);
  expect(checkOptions('X', SHAPE, { HASH }).HASH).toBe(HASH);
});

test.each([
  [{ AGE: -1 }, 'ERR_BAD_OPTION', 'X: AGE must be a number of seconds, 0 or more; got -1'],
  [{ AGE: NaN }, 'ERR_BAD_OPTION', 'got NaN'],
  [{ TIE: ['LRU'] }, 'ERR_BAD_OPTION', 'X: TIE must be [Handler, ...arguments]; got an array'],
  [{ age: 1 }, 'ERR_UNKNOWN_OPTION', 'X: unknown option "age"; it takes AGE, quiet, HASH, TIE'],
  [{ constructor: 1 }, 'ERR_UNKNOWN_OPTION', '"constructor"'],
  ['AGE', 'ERR_BAD_OPTION', 'X: the options must be an object'],
])('%j is an error that names the handler, the option and what it takes', (given, code, text) => {
  expect(() => checkOptions('X', SHAPE, given)).toThrow(failure(code, text));
});

test('a schema with no description gives zod’s reason', () => {
  expect(checkArgument('X', 'size', count, 3)).toBe(3);
  expect(() => checkArgument('X', 'name', z.string(), 3)).toThrow(/X: name is not valid \(.*expected string/);
});
