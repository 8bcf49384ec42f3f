import { exactInteger, num } from '@perltie/core';
import { unboxed } from '@perltie/core/internal';

/** The ends of Perl's integers, which are signed below zero and unsigned above it. */
const LEAST_INTEGER = -0x8000_0000_0000_0000n;
export const GREATEST_INTEGER = 0xffff_ffff_ffff_ffffn;

/** A number holds any integer of this many digits. */
const SAFE_DIGITS = 15;

/** A value as Perl's arithmetic holds it: a number, or a BigInt for a long integer that was given exactly. */
export function numeric(value: unknown): number | bigint {
  if (typeof value === 'number') return value;
  const plain = unboxed(value);
  const mayBeLong = typeof plain === 'bigint' || (typeof plain === 'string' && plain.length > SAFE_DIGITS);
  const exact = mayBeLong ? exactInteger(plain) : undefined;
  return exact === undefined ? num(plain) : narrow(exact);
}

/** A finite number's whole part, held to the ends of Perl's integers. */
export function clampedInteger(value: number | bigint): bigint {
  if (value <= LEAST_INTEGER) return LEAST_INTEGER;
  if (value >= GREATEST_INTEGER) return GREATEST_INTEGER;
  return typeof value === 'bigint' ? value : BigInt(Math.trunc(value));
}

/** A position or a count: the whole part of a value, with 0 for NaN. */
export function whole(value: unknown): number {
  return Math.trunc(typeof value === 'number' ? value : num(value)) || 0;
}

/** An integer as a number if that holds it exactly, and otherwise as it is. */
export function narrow(integer: bigint): number | bigint {
  const number = Number(integer);
  return Number.isSafeInteger(number) ? number : integer;
}
