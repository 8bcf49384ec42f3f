import type { BreakKind } from '../../syntax/tree';
import { valueCountOf, valueNumbersOf } from '../database';
import { before } from '../utf16';
import { isClusterBreak } from './clusters';
import { isLineBreak } from './lines';
import type { Place } from './neighbour';
import { isSentenceBreak } from './sentences';
import { isWordBreak } from './words';

type BreakTest = (place: Place) => boolean;

const RULES = { wb: isWordBreak, sb: isSentenceBreak, lb: isLineBreak };

const tests: Partial<Record<BreakKind, BreakTest>> = {};

/** The test for `\b{kind}`. An empty subject has no break, and a line cannot break before its first character. */
export function breakTestOf(kind: BreakKind): BreakTest {
  // Clusters have a shortcut of their own, which needs no tables.
  const isBreakInside = kind === 'gcb' ? isClusterBreak : (tests[kind] ??= rememberingPairs(kind));
  return (place) => {
    const { subject, at } = place;
    if (at === 0) return subject !== '' && kind !== 'lb';
    return at === subject.length || isBreakInside(place);
  };
}

/** Most places are settled by the values of the two characters beside them. Such an answer is worked out once. */
function rememberingPairs(kind: keyof typeof RULES): BreakTest {
  const numberOf = valueNumbersOf(kind);
  const count = valueCountOf(kind);
  // For each pair of values: 1 for a break, -1 for none, and 0 if the rules must be asked.
  const answers = new Int8Array(count * count);
  return (place) => {
    const { subject, at, stepsLeft } = place;
    const pair = numberOf(subject.codePointAt(before(subject, at))!) * count + numberOf(subject.codePointAt(at)!);
    if (answers[pair] !== 0) return answers[pair] > 0;
    const isBreak = RULES[kind](place);
    const factsRead = stepsLeft - place.stepsLeft;
    if (factsRead === 2) answers[pair] = isBreak ? 1 : -1;
    return isBreak;
  };
}
