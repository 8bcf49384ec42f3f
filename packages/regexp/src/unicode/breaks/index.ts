import type { BreakKind } from '../../syntax/tree';
import { isClusterBreak } from './clusters';
import { isLineBreak } from './lines';
import type { Place } from './neighbour';
import { isSentenceBreak } from './sentences';
import { isWordBreak } from './words';

const RULES = { gcb: isClusterBreak, wb: isWordBreak, sb: isSentenceBreak, lb: isLineBreak };

/** `\b{kind}`. An empty subject has no break, and a line cannot break before its first character. */
export function isBreak(kind: BreakKind, place: Place): boolean {
  const { subject, at } = place;
  if (at === 0) return subject !== '' && kind !== 'lb';
  return at === subject.length || RULES[kind](place);
}
