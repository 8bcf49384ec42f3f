import { nameOf, PerltieError } from '@perltie/core';

/**
 * @internal The elements that Perl's `splice` removes from an array of `size`. A negative offset counts from the end, a
 * negative length leaves that many at the end, and with no length the rest goes. Both are cut to what the array has.
 */
export function spliceRange(
  handler: object,
  size: number,
  offset = 0,
  length = Infinity,
): [start: number, count: number] {
  if (offset < -size) {
    throw new PerltieError(
      'ERR_BAD_INDEX',
      `${nameOf(handler)}: the offset ${offset} is before the start of the array`,
    );
  }
  const start = offset < 0 ? size + offset : Math.min(offset, size);
  const rest = size - start;
  return [start, length < 0 ? Math.max(0, rest + length) : Math.min(length, rest)];
}
