import { PerltieError } from '@perltie/core';
import { unboxed } from '@perltie/core/internal';
import { narrow, numeric } from './integers';
import type { IfKind } from './scalars';

/** Perl's `int`, which cuts toward zero. Integer text too long for a number gives a BigInt. */
export function int<T>(value: T): IfKind<T, bigint, bigint, number>;
export function int(value: unknown): number | bigint {
  const plain = unboxed(value);
  if (typeof plain === 'bigint') return plain;
  const given = numeric(plain);
  // Adding 0 turns -0 into 0.
  return typeof given === 'bigint' ? given : Math.trunc(given) + 0;
}

/** Perl's `%`: it works on whole numbers, and the result has the sign of `b`. It is a BigInt if `b` is. */
export function mod<T>(a: unknown, b: T): IfKind<T, bigint, bigint, number>;
export function mod(a: unknown, b: unknown): number | bigint {
  if (typeof a === 'number' && typeof b === 'number') return modNumbers(a, b);
  const divisor = unboxed(b);
  const rest = modEither(numeric(a), numeric(divisor));
  return typeof divisor === 'bigint' && Number.isInteger(rest) ? BigInt(rest) : rest;
}

function modEither(left: number | bigint, right: number | bigint): number | bigint {
  const hasBigInt = typeof left === 'bigint' || typeof right === 'bigint';
  if (!hasBigInt || isBeyondIntegers(left) || isBeyondIntegers(right)) return modNumbers(Number(left), Number(right));
  return narrow(modIntegers(wholePart(left), wholePart(right)));
}

function isBeyondIntegers(value: number | bigint): boolean {
  return typeof value === 'number' && !(Math.abs(value) < 2 ** 64);
}

function wholePart(value: number | bigint): bigint {
  return typeof value === 'bigint' ? value : BigInt(Math.trunc(value));
}

function modNumbers(a: number, b: number): number {
  // With an operand past its integers, Perl rounds a small divisor, and leaves a small dividend as it is.
  const left = isBeyondIntegers(b) ? a : Math.trunc(a);
  const right = isBeyondIntegers(a) ? Math.sign(b) * Math.round(Math.abs(b)) : Math.trunc(b);
  if (right === 0) throw modulusZero();
  const rest = left % right;
  if (rest === 0) return 0;
  return Math.sign(rest) === Math.sign(right) ? rest : rest + right;
}

function modIntegers(left: bigint, right: bigint): bigint {
  if (right === 0n) throw modulusZero();
  return ((left % right) + right) % right;
}

function modulusZero(): PerltieError {
  return new PerltieError('ERR_DIVISION_BY_ZERO', 'mod: illegal modulus zero');
}
