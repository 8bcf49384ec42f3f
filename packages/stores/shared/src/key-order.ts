import { type Check, flag } from '@perltie/kit';
import { encodeText } from '@perltie/text';

export type Compare = (a: string, b: string) => number;

const FIRST_SURROGATE = 0xd800;

/** The `sorted` option. */
export const keyOrder: Check<Compare | undefined> = {
  takes: 'true, false or a function that compares two keys',
  passes: (given) => flag.passes(given) || typeof given === 'function',
  convert(given) {
    if (typeof given === 'function') return given as Compare;
    return given ? byBytes : undefined;
  },
};

/** The order of a BTREE in Perl. JavaScript's own order is the same until a surrogate decides it. */
export function byBytes(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  if (index === a.length || index === b.length) return a.length - b.length;
  const unitOfA = a.charCodeAt(index);
  const unitOfB = b.charCodeAt(index);
  if (unitOfA < FIRST_SURROGATE && unitOfB < FIRST_SURROGATE) return unitOfA - unitOfB;
  // Two strings can have the same bytes, if one has stray bytes that make a character.
  return Buffer.compare(encodeText(a), encodeText(b)) || unitOfA - unitOfB;
}
