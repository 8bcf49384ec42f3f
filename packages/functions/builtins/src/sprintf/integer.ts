import { clampedInteger, numeric } from '../integers';
import { formatNonFinite, padNumber } from './padding';
import type { Layout } from './parse';

/** `%d`, `%u`, `%o`, `%x`, `%b` and their variants. */
export function formatInteger(value: unknown, layout: Layout): string {
  const given = numeric(value);
  if (typeof given === 'number' && !Number.isFinite(given)) return formatNonFinite(given, layout);
  const signed = isSigned(layout);
  const integer = fit(given, signed, layout.bits);
  return integer < 0 ? layOut('-', -integer, layout) : layOut(signed ? layout.plus : '', integer, layout);
}

/** `%vd`: the number of each character, joined. Only the first has a sign. */
export function formatVector(text: string, joiner: string, layout: Layout): string {
  const sign = isSigned(layout) ? layout.plus : '';
  return Array.from(text, (character, at) => layOut(at === 0 ? sign : '', character.codePointAt(0)!, layout)).join(
    joiner,
  );
}

function isSigned({ letter }: Layout): boolean {
  return letter === 'd' || letter === 'i';
}

/** The value that C's integer of this size and sign would hold. */
function fit(value: number | bigint, signed: boolean, bits: number): number | bigint {
  if (typeof value === 'number' && bits === 64) {
    const integer = Math.trunc(value);
    if (Number.isSafeInteger(integer) && (signed || integer >= 0)) return integer;
  }
  return signed ? BigInt.asIntN(bits, clampedInteger(value)) : BigInt.asUintN(bits, clampedInteger(value));
}

function layOut(sign: string, magnitude: number | bigint, layout: Layout): string {
  const { letter, precision, alternate } = layout;
  let digits = digitsOf(magnitude, letter);
  let prefix = sign;
  if (alternate && magnitude > 0 && 'xXbB'.includes(letter)) prefix = `0${letter}`;
  if (precision !== undefined) digits = precision === 0 && digits === '0' ? '' : digits.padStart(precision, '0');
  if (alternate && letter === 'o' && !digits.startsWith('0')) digits = `0${digits}`;
  return padNumber(prefix, digits, layout, layout.zeros && precision === undefined);
}

function digitsOf(magnitude: number | bigint, letter: string): string {
  switch (letter) {
    case 'x':
      return magnitude.toString(16);
    case 'X':
      return magnitude.toString(16).toUpperCase();
    case 'o':
      return magnitude.toString(8);
    case 'b':
    case 'B':
      return magnitude.toString(2);
    default:
      return `${magnitude}`;
  }
}
