import { isBox, num } from '@perltie/core';

const exactInteger = (value: unknown) =>
  typeof value === 'bigint' || (typeof value === 'string' && /^\s*[-+]?\d{16,}\s*$/.test(value))
    ? BigInt(value)
    : undefined;

/** The ends of Perl's integers, which are signed below zero and unsigned above it. */
export const LEAST_INTEGER = -0x8000_0000_0000_0000n;
export const GREATEST_INTEGER = 0xffff_ffff_ffff_ffffn;

/** A value as Perl's arithmetic holds it: a BigInt for a 64-bit integer that was given exactly, and otherwise a number. */
export function numeric(value: unknown): number | bigint {
  if (typeof value === 'number') return value;
  // A tied box is fetched once.
  const plain = isBox(value) ? value.value : value;
  const exact = exactInteger(plain);
  return exact !== undefined && exact >= LEAST_INTEGER && exact <= GREATEST_INTEGER ? exact : num(plain);
}

/** A finite number's whole part, held to the ends of Perl's integers. */
export function clampedInteger(value: number | bigint): bigint {
  if (value <= LEAST_INTEGER) return LEAST_INTEGER;
  if (value >= GREATEST_INTEGER) return GREATEST_INTEGER;
  return typeof value === 'bigint' ? value : BigInt(Math.trunc(value));
}

/** A position or a count: the whole part of a value, with 0 for NaN. */
export function whole(value: unknown): number {
  return Math.trunc(num(value)) || 0;
}
