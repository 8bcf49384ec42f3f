// Perl's operators. Each gives text for an integer that was text and is too long for a number.
import { mod } from '@perltie/builtins';
import { calculate, num, PerltieError } from '@perltie/core';

export function sum(left: unknown, right: unknown): number | string {
  return calculate(
    left,
    right,
    (a, b) => a + b,
    (a, b) => a + b,
  );
}

export function difference(left: unknown, right: unknown): number | string {
  return calculate(
    left,
    right,
    (a, b) => a - b,
    (a, b) => a - b,
  );
}

/** Adding 0 turns -0, which Perl's integers do not have, into 0. */
export function product(left: unknown, right: unknown): number | string {
  return calculate(
    left,
    right,
    (a, b) => a * b + 0,
    (a, b) => a * b,
  );
}

export function quotient(left: unknown, right: unknown): number {
  return num(left) / nonZero(num(right), 'division by zero') + 0;
}

export function modulus(left: unknown, right: unknown): number {
  return mod(left, nonZero(Math.trunc(num(right)), 'modulus zero'));
}

function nonZero(divisor: number, fault: string): number {
  if (divisor === 0) throw new PerltieError('ERR_DIVISION_BY_ZERO', `Indexed: illegal ${fault}`);
  return divisor;
}
