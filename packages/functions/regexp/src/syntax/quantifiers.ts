import { MAX_COUNT } from '../limits';
import type { Scanner } from './scanner';
import { FAIL, type Node, sequence } from './tree';

/** `{n}`, `{n,}`, `{n,m}` or `{,m}`. Anything else in braces is ordinary text. */
export const BRACED_COUNTS = /\{[ \t]*(?=\d|,[ \t]*\d)(\d*)[ \t]*(?:(,)[ \t]*(?:(\d+)[ \t]*)?)?\}/y;

/** The atom just read, under the quantifier that follows it, if any does. */
export function quantify(scanner: Scanner, body: Node, isBareKeep: boolean): Node {
  scanner.skipIgnored();
  const counts = readCounts(scanner);
  if (!counts) return body;
  const [min, max] = counts;
  // The body stays in the tree, since its groups can be called.
  if (min > max) return sequence([FAIL, { kind: 'repeat', min: 0, max: 0, lazy: false, body }]);
  if (isBareKeep && max > MAX_COUNT / 3) scanner.fail('\\K may not be repeated many times');
  scanner.skipIgnored();
  const manner = scanner.takeText(/[?+]/y);
  scanner.skipIgnored();
  if (readCounts(scanner)) scanner.fail('Nested quantifiers');
  const repeat: Node = { kind: 'repeat', min, max, lazy: manner === '?', body };
  return manner === '+' ? { kind: 'atomic', body: repeat } : repeat;
}

function readCounts(scanner: Scanner): [min: number, max: number] | undefined {
  const char = scanner.peek();
  if (char !== '*' && char !== '+' && char !== '?' && char !== '{') return undefined;
  if (scanner.eat('*')) return [0, Infinity];
  if (scanner.eat('+')) return [1, Infinity];
  if (scanner.eat('?')) return [0, 1];
  const found = scanner.take(BRACED_COUNTS);
  if (!found) return undefined;
  const [, min, comma, max] = found;
  const count = (digits: string) => {
    if (/^0\d/.test(digits)) scanner.fail('Invalid quantifier in {,}');
    return Number(digits) <= MAX_COUNT ? Number(digits) : scanner.fail(`Quantifier in {,} bigger than ${MAX_COUNT}`);
  };
  return [count(min), !comma ? count(min) : max ? count(max) : Infinity];
}
