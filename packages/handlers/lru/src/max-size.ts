import type { Check } from '@perltie/kit';

const BYTES = /^\d+(?:\.\d+)? ?(?:([kmg])b?|b)$/i;

/** A port may give a count as text. */
const asCount = (given: unknown) => (typeof given === 'string' && /^\d+$/.test(given) ? Number(given) : given);

/** The limit of a cache: a number of entries, or text such as `'400k'` for a number of bytes. */
export const MAX_SIZE: Check<number | string> = {
  takes: "a whole number of 0 or more, or a size such as '400k'",
  passes(given) {
    const size = asCount(given);
    return typeof size === 'string' ? BYTES.test(size) : Number.isSafeInteger(size) && (size as number) >= 0;
  },
  convert: asCount as (given: unknown) => number | string,
};

/** The bytes in such a text. */
export function bytesIn(size: string): number {
  const [, unit = ' '] = BYTES.exec(size.toLowerCase())!;
  return Math.floor(parseFloat(size) * 1024 ** ' kmg'.indexOf(unit));
}
