import { show } from '../errors';
import { markedVariable } from '../registry';
import { warn } from '../warnings';

// Only ASCII's spaces may stand around a number, where `\s` would take a no-break space too.
const LEADING_NUMBER = /^[ \t-\r]*([+-]?)(?:((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)|(inf(?:inity)?)|nan)[ \t-\r]*/i;

/** Where an object that is both a text and a number, as Perl's `$!` is, keeps its number. */
const NUMBER = Symbol.for('perltie.number');

const numberIn = (value: unknown) =>
  typeof value === 'object' ? (value as { [NUMBER]?: number } | null)?.[NUMBER] : undefined;

/** A box's value, or any other value as it is. A function that looks at a value twice calls this first, to FETCH once. */
export function unboxed(value: unknown): unknown {
  return typeof value === 'object' && markedVariable(value)?.kind === 'scalar'
    ? (value as { value: unknown }).value
    : value;
}

/** A value as Perl's arithmetic sees it: `undefined` is 0, and `'3 apples'` is 3, with a warning. */
export function num(given: unknown): number {
  const value = unboxed(given);
  return (typeof value === 'string' ? shortDecimal(value) : undefined) ?? toNumber(value);
}

/**
 * The value of a short text that is only digits, and perhaps a point, as most fields of a file are. `Number` takes four
 * times as long. Up to 15 digits are exact as a whole number, so one division rounds them correctly.
 */
function shortDecimal(text: string): number | undefined {
  if (text.length > 15 || text === '' || text === '.') return undefined;
  let digits = 0;
  // It is 0 until the point has been passed.
  let divisor = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      divisor *= 10;
    } else if (text[at] === '.' && divisor === 0) divisor = 1;
    else return undefined;
  }
  return divisor === 0 ? digits : digits / divisor;
}

function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'bigint' || typeof value === 'boolean' || value == null) return Number(value ?? 0);
  const number = numberIn(value);
  if (typeof number === 'number') return number;
  const text = str(value);
  const found = LEADING_NUMBER.exec(text);
  if (found?.[0] !== text && text !== '0 but true') warn('WARN_NOT_NUMERIC', `Argument ${show(text)} isn't numeric`);
  return found ? Number(found[1] + (found[2] ?? (found[3] ? 'Infinity' : 'NaN'))) : 0;
}

/** A value as Perl prints it: `undefined` and `false` are `''`, and a fraction has 15 digits. */
export function str(given: unknown): string {
  const value = unboxed(given);
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return formatNumber(value);
  if (value == null || value === false) return '';
  return value === true ? '1' : (value as bigint).toString();
}

/** Perl's truth: `undefined`, 0, `''` and `'0'` are false. */
export function bool(given: unknown): boolean {
  const value = unboxed(given);
  return value ? value !== '0' && numberIn(value) !== 0 : Number.isNaN(value);
}

/** C's `%.15g`, except that whole numbers keep all their digits, as Perl's integers do. */
function formatNumber(value: number): string {
  if (Number.isSafeInteger(value)) return String(value);
  if (!Number.isFinite(value)) return String(value).replace('inity', '');
  const size = Math.abs(value);
  if (size >= 1e-4 && size < 1e13 && !mayBeTie(value)) return withoutFinalZeros(value.toPrecision(15));
  const rounded = roundTo15Digits(value);
  const [digits, power] = rounded.split('e').map(Number);
  if (power >= -4 && power < 15) return String(Number(rounded));
  return `${digits}e${power < 0 ? '-' : '+'}${String(Math.abs(power)).padStart(2, '0')}`;
}

/** A tie between two roundings has at most 16 digits, so from 0.0001 up it is a multiple of this power of two. */
const mayBeTie = (value: number) => Number.isInteger(value * 2 ** 19) && String(value).length > 16;

/** Takes digits that have a decimal point. */
function withoutFinalZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, digits[end - 1] === '.' ? end - 1 : end);
}

/** In exponential form. C sends an exact tie to the even digit, where JavaScript sends it away from zero. */
function roundTo15Digits(value: number): string {
  const rounded = value.toExponential(14);
  const places = 14 - Number(rounded.slice(rounded.indexOf('e') + 1));
  // Every tie is an odd multiple of this power of two, and few other numbers are.
  if (Math.abs(value / 2 ** -(places + 1)) % 2 !== 1) return rounded;
  const tie = /^(-?\d\.\d{13}[02468])50*(e.*)/.exec(value.toExponential(100));
  return tie ? tie[1] + tie[2] : rounded;
}
