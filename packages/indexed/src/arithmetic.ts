import { PerltieError } from '@perltie/core';

function nonZero(divisor: number, fault: string): number {
  if (divisor === 0) throw new PerltieError('ERR_DIVISION_BY_ZERO', `Indexed: illegal ${fault}`);
  return divisor;
}

/** Perl's `*`. Adding 0 turns -0, which Perl's integers do not have, into 0. */
export function product(left: number, right: number): number {
  return left * right + 0;
}

/** Perl's `/`. */
export function quotient(left: number, right: number): number {
  return left / nonZero(right, 'division by zero') + 0;
}

/** Perl's `%`: both sides lose their fractions, and the result has the sign of the right. */
export function modulus(left: number, right: number): number {
  const divisor = nonZero(Math.trunc(right), 'modulus zero');
  const remainder = Math.trunc(left) % divisor;
  return remainder !== 0 && remainder < 0 !== divisor < 0 ? remainder + divisor : remainder + 0;
}
