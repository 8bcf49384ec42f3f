import { num, unboxed } from './convert';

const INTEGER = /^[ \t-\r]*[+-]?\d{1,20}[ \t-\r]*$/;

/** Perl's integers have 64 bits, signed or not. */
const fits = (integer: bigint) => integer >= -(2n ** 63n) && integer < 2n ** 64n;

/** A value as an exact integer, if it is a BigInt, a safe integer, or the digits of an integer that Perl can hold. */
export function exactInteger(given: unknown): bigint | undefined {
  const value = unboxed(given);
  if (typeof value === 'bigint') return value;
  if (Number.isSafeInteger(value)) return BigInt(value as number);
  if (typeof value !== 'string' || !INTEGER.test(value)) return undefined;
  return fits(BigInt(value)) ? BigInt(value) : undefined;
}

/**
 * Arithmetic as Perl does it on digits, such as an id that was read from a file. Where a number would lose some of
 * them, the work is done by `onIntegers`, and a result that is still too long for a number is given as text.
 */
export function calculate(
  left: unknown,
  right: unknown,
  onNumbers: (left: number, right: number) => number,
  onIntegers: (left: bigint, right: bigint) => bigint,
): number | string {
  const [a, b] = [num(left), num(right)];
  const rounded = onNumbers(a, b);
  if (typeof left !== 'string' && typeof right !== 'string') return rounded;
  if (Math.max(Math.abs(a), Math.abs(b), Math.abs(rounded)) <= Number.MAX_SAFE_INTEGER) return rounded;
  const [exactLeft, exactRight] = [exactInteger(left ?? 0), exactInteger(right ?? 0)];
  if (exactLeft === undefined || exactRight === undefined) return rounded;
  const exact = onIntegers(exactLeft, exactRight);
  if (Number.isSafeInteger(Number(exact))) return Number(exact);
  return fits(exact) ? String(exact) : rounded;
}

/** Perl's `+`. */
export function sum(left: unknown, right: unknown): number | string {
  if (typeof right === 'number') {
    if (typeof left === 'number') return left + right;
    if (left === undefined) return 0 + right;
  }
  return calculate(
    left,
    right,
    (a, b) => a + b,
    (a, b) => a + b,
  );
}

/** Perl's `++`, which counts in letters too: `'a9'` becomes `'b0'`, and `'Zz'` becomes `'AAa'`. */
export function successor(value: unknown): number | string {
  if (typeof value !== 'string' || !/^[a-zA-Z]+\d*$/.test(value)) return sum(value, 1);
  let end = value.length;
  let carried = '';
  for (let wheel; end > 0 && (wheel = 'zZ9'.indexOf(value[end - 1])) >= 0; end--) carried = 'aA0'[wheel] + carried;
  if (end === 0) return carried[0] + carried;
  return value.slice(0, end - 1) + String.fromCharCode(value.charCodeAt(end - 1) + 1) + carried;
}
