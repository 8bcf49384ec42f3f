import { CharSet } from '../char-set';
import { valueOf } from '../database';
import { type Neighbour, PICTOGRAPHIC } from './neighbour';

const MARK = CharSet.having('Mn', 'Mc');
const HARD = ['BK', 'CR', 'LF', 'NL'];
const LETTER = ['AL', 'HL'];
const IDEOGRAPH = ['ID', 'EB', 'EM'];
const HANGUL = ['JL', 'JV', 'JT', 'H2', 'H3'];

/** Classes that hold together when one on the left meets one on the right. */
const PAIRS = [
  [['SY'], ['HL']],
  [
    [...LETTER, 'NU'],
    [...LETTER, 'NU'],
  ],
  [['PR'], [...IDEOGRAPH, ...HANGUL]],
  [[...IDEOGRAPH, ...HANGUL], ['PO']],
  [
    ['PR', 'PO'],
    [...LETTER, 'NU'],
  ],
  [LETTER, ['PR', 'PO']],
  [['HY'], ['NU']],
  [['JL'], ['JL', 'JV', 'H2', 'H3']],
  [
    ['JV', 'H2'],
    ['JV', 'JT'],
  ],
  [['JT', 'H3'], ['JT']],
  [['IS'], LETTER],
  [['EB'], ['EM']],
];

/** A character's class, once those that Unicode leaves to the implementation are settled. */
function classOf(neighbour: Neighbour): string {
  const { value } = neighbour;
  if (value === 'ZWJ' || (value === 'SA' && MARK.contains(neighbour.code))) return 'CM';
  return ['AI', 'SG', 'XX', 'SA'].includes(value) ? 'AL' : value === 'CJ' ? 'NS' : value;
}

/** The character that a run of marks belongs to. Marks with none count as a letter. */
function baseOf(neighbour: Neighbour): [base: Neighbour, kind: string] {
  const base = neighbour.until((next) => classOf(next) !== 'CM');
  return base !== neighbour && base.is(...HARD, 'SP', 'ZW', 'edge') ? [neighbour, 'AL'] : [base, classOf(base)];
}

const isNarrow = ({ code }: Neighbour) => !['F', 'W', 'H'].includes(valueOf('ea', code));

/** The rules of UAX #14, with its tailoring for numbers, as Perl has them. */
export function isLineBreak(adjacent: Neighbour, right: Neighbour): boolean {
  if (adjacent.is(...HARD)) return !(adjacent.is('CR') && right.is('LF'));
  if (right.is(...HARD, 'SP', 'ZW')) return false;
  if (adjacent.past('SP').is('ZW')) return true;
  if (adjacent.is('ZWJ') || (classOf(right) === 'CM' && !adjacent.is('SP'))) return false;

  const [left, last] = baseOf(adjacent);
  const next = classOf(right) === 'CM' ? 'AL' : classOf(right);
  const [, beforeSpaces] = baseOf(left.past('SP'));
  if (last === 'WJ' || last === 'GL' || ['WJ', 'CL', 'CP', 'EX', 'IS', 'SY'].includes(next)) return false;
  if (next === 'GL' && !['SP', 'BA', 'HY'].includes(last)) return false;
  if (beforeSpaces === 'OP' || ['QU OP', 'CL NS', 'CP NS', 'B2 B2'].includes(`${beforeSpaces} ${next}`)) return false;
  if (last === 'SP') return true;
  if (last === 'QU' || next === 'QU') return false;
  if (last === 'CB' || next === 'CB') return true;
  return !(
    last === 'BB' ||
    ['BA', 'HY', 'NS', 'IN'].includes(next) ||
    (left.is('HY', 'BA') && baseOf(left.beyond)[1] === 'HL') ||
    PAIRS.some(([lefts, rights]) => lefts.includes(last) && rights.includes(next)) ||
    isInNumber(left, right) ||
    (next === 'OP' && [...LETTER, 'NU'].includes(last) && isNarrow(right)) ||
    (last === 'CP' && [...LETTER, 'NU'].includes(next) && isNarrow(left)) ||
    (next === 'RI' && left.isHalfFlag('CM', 'ZWJ')) ||
    (next === 'EM' && PICTOGRAPHIC.contains(left.code) && valueOf('age', left.code) === 'NA')
  );
}

/** Whether the place is inside something like `$(12.50)` or `(3/4)%`. */
function isInNumber(left: Neighbour, right: Neighbour): boolean {
  if (left.is('PR', 'PO')) return right.is('OP', 'HY') && right.beyond.past('CM', 'ZWJ').is('NU');
  if (!right.is('NU', 'PR', 'PO')) return false;
  const end = left.is('CL', 'CP') && !right.is('NU') ? left.beyond : left;
  return end.past('SY', 'IS', 'CM', 'ZWJ').is('NU');
}
