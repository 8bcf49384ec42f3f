import { type Neighbour, PICTOGRAPHIC } from './neighbour';

const IGNORED = ['Extend', 'FO', 'ZWJ'];
const NEWLINE = ['CR', 'LF', 'NL'];
const LETTER = ['LE', 'HL'];
const IN_WORD = ['ML', 'MB', 'SQ'];
const IN_NUMBER = ['MN', 'MB', 'SQ'];

/** The rules of UAX #29 for words, with Perl's change: a run of white space stays whole. */
export function isWordBreak(adjacent: Neighbour, right: Neighbour): boolean {
  if (adjacent.is('HSpace', ...NEWLINE) && right.is('HSpace', ...NEWLINE)) {
    return adjacent.is('HSpace') && right.is('HSpace') && right.beyond.is('Extend', 'FO');
  }
  if (adjacent.is(...NEWLINE) || right.is(...NEWLINE)) return true;
  if (right.is(...IGNORED) || (adjacent.is('ZWJ') && PICTOGRAPHIC.contains(right.code))) return false;

  const left = adjacent.past(...IGNORED);
  const far = (near: Neighbour) => near.beyond.past(...IGNORED);
  const bridges = (ends: string[], middle: string[]) =>
    (left.is(...ends) && right.is(...middle) && far(right).is(...ends)) ||
    (left.is(...middle) && right.is(...ends) && far(left).is(...ends));
  const both = (...values: string[]) => left.is(...values) && right.is(...values);
  return !(
    both(...LETTER, 'NU', 'EX') ||
    both('KA', 'EX') ||
    bridges(LETTER, IN_WORD) ||
    bridges(['NU'], IN_NUMBER) ||
    bridges(['HL'], ['DQ']) ||
    (left.is('HL') && right.is('SQ')) ||
    (right.is('RI') && left.isHalfFlag(...IGNORED))
  );
}
