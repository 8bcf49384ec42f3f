import { binaryParts, fixed, significant, withPoint } from './decimal';
import { formatNonFinite, padNumber } from './padding';
import type { Layout } from './parse';

/** `%f`, `%e`, `%g`, `%a` and their capitals. */
export function formatFloat(value: number, layout: Layout): string {
  if (!Number.isFinite(value)) return formatNonFinite(value, layout);
  const { letter } = layout;
  const sign = value < 0 || Object.is(value, -0) ? '-' : layout.plus;
  const prefix = letter === 'a' ? `${sign}0x` : letter === 'A' ? `${sign}0X` : sign;
  const digits = digitsOf(Math.abs(value), layout);
  const isCapital = letter === 'E' || letter === 'G' || letter === 'A';
  return padNumber(prefix, isCapital ? digits.toUpperCase() : digits, layout, layout.zeros);
}

function digitsOf(value: number, { letter, precision, alternate }: Layout): string {
  switch (letter) {
    case 'f':
      return finish(fixed(value, precision ?? 6), alternate);
    case 'e':
    case 'E':
      return scientific(value, precision ?? 6, alternate);
    case 'g':
    case 'G':
      return general(value, Math.max(precision ?? 6, 1), alternate);
    default:
      return hexadecimal(value, precision, alternate);
  }
}

function scientific(value: number, places: number, alternate: boolean): string {
  const { digits, exponent } = significant(value, places + 1);
  return finish(withPoint(digits, places), alternate) + powerOfTen(exponent);
}

function general(value: number, count: number, alternate: boolean): string {
  const { digits, exponent } = significant(value, count);
  if (exponent < -4 || exponent >= count) return pointAfter(1, digits, alternate) + powerOfTen(exponent);
  if (exponent < 0) return pointAfter(1, '0'.repeat(-exponent) + digits, alternate);
  return pointAfter(exponent + 1, digits, alternate);
}

/** Puts a point after the first digits. Without `#`, the zeros that end the fraction go, and so does a bare point. */
function pointAfter(count: number, digits: string, alternate: boolean): string {
  let end = digits.length;
  while (!alternate && end > count && digits[end - 1] === '0') end--;
  return finish(withPoint(digits.slice(0, end), end - count), alternate);
}

function hexadecimal(value: number, places: number | undefined, alternate: boolean): string {
  const { mantissa, power } = binaryParts(value);
  const bits = mantissa.toString(2).length;
  const exponent = value === 0 ? 0 : power + bits - 1;
  const digits = (mantissa << BigInt(53 - bits)).toString(16);
  const shown = places === undefined ? pointAfter(1, digits, false) : withPoint(roundHex(digits, places + 1), places);
  return `${finish(shown, alternate)}p${exponent < 0 ? '' : '+'}${exponent}`;
}

/** Perl looks only at the first digit that it drops, and takes any 8 there for a tie. */
function roundHex(digits: string, count: number): string {
  if (count >= digits.length) return digits.padEnd(count, '0');
  const kept = parseInt(digits.slice(0, count), 16);
  const dropped = parseInt(digits[count], 16);
  const roundsUp = dropped === 8 ? kept % 2 === 1 : dropped > 8;
  return (roundsUp ? kept + 1 : kept).toString(16);
}

/** Under `#`, a number always has a point. */
function finish(digits: string, alternate: boolean): string {
  return alternate && !digits.includes('.') ? `${digits}.` : digits;
}

function powerOfTen(exponent: number): string {
  return (exponent < 0 ? 'e-' : 'e+') + String(Math.abs(exponent)).padStart(2, '0');
}
