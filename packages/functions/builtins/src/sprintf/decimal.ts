// C rounds a number's exact value, and a tie goes to the even digit. JavaScript's toFixed and toExponential round the
// exact value too, but send a tie up, and stop at 100 digits. They are used wherever that makes no difference.

const MOST_NATIVE_PLACES = 100;
const FIXED_LIMIT = 1e21;

/** A number of 0 or more, with `places` digits after the point. */
export function fixed(value: number, places: number): string {
  if (places <= MOST_NATIVE_PLACES && value < FIXED_LIMIT && !mayTie(value, places)) return value.toFixed(places);
  return withPoint(scaled(value, places).padStart(places + 1, '0'), places);
}

/** A number of 0 or more as `count` significant digits, and the power of ten of the first. */
export function significant(value: number, count: number): { digits: string; exponent: number } {
  const native = value.toExponential(Math.min(count - 1, MOST_NATIVE_PLACES));
  const mark = native.indexOf('e');
  const exponent = Number(native.slice(mark + 1));
  const places = count - 1 - exponent;
  const isExact = count - 1 <= MOST_NATIVE_PLACES && !mayTie(value, places);
  return { digits: isExact ? native[0] + native.slice(2, mark) : scaled(value, places).padEnd(count, '0'), exponent };
}

/** Puts a point before the last `places` digits. */
export function withPoint(digits: string, places: number): string {
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** A finite number of 0 or more is exactly `mantissa * 2 ** power`. */
export function binaryParts(value: number): { mantissa: bigint; power: number } {
  const [bits] = new BigUint64Array(Float64Array.of(value).buffer);
  const biased = Number(bits >> 52n);
  const fraction = BigInt.asUintN(52, bits);
  return biased === 0
    ? { mantissa: fraction, power: -1074 }
    : { mantissa: fraction | (1n << 52n), power: biased - 1075 };
}

/** A number halfway between two roundings is an odd multiple of `2 ** -(places + 1)`. */
function mayTie(value: number, places: number): boolean {
  const multiple = value * (places >= 0 && places < 30 ? 2 << places : 2 ** (places + 1));
  return Number.isInteger(multiple) && multiple % 2 === 1;
}

/** The digits of `value * 10 ** places`, rounded to a whole number in exact arithmetic. */
function scaled(value: number, places: number): string {
  const { mantissa, power } = binaryParts(value);
  // Past this many places a binary fraction has only zeros.
  const needed = Math.min(places, Math.max(-power, 0));
  const numerator = mantissa * raise(2n, power) * raise(10n, needed);
  const denominator = raise(2n, -power) * raise(10n, -needed);
  const below = numerator / denominator;
  const twiceRest = (numerator % denominator) * 2n;
  const roundsUp = twiceRest === denominator ? below % 2n === 1n : twiceRest > denominator;
  return String(roundsUp ? below + 1n : below) + '0'.repeat(places - needed);
}

/** `base ** power`, or 1 for a negative power, which belongs on the other side of the fraction. */
function raise(base: bigint, power: number): bigint {
  return base ** BigInt(Math.max(power, 0));
}
