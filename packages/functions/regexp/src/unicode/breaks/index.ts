import type { BreakKind } from '../../syntax/tree';
import { valueCountOf, valueNumbersOf } from '../database';
import { after, before } from '../utf16';
import { isClusterBreak } from './clusters';
import { isLineBreak } from './lines';
import { Neighbour, type Place } from './neighbour';
import { isSentenceBreak } from './sentences';
import { isWordBreak } from './words';

type BreakTest = (place: Place) => boolean;

const RULES = { wb: isWordBreak, sb: isSentenceBreak, lb: isLineBreak };

const tests: Partial<Record<BreakKind, BreakTest>> = {};

/** The test for `\b{kind}`. An empty subject has no break, and a line cannot break before its first character. */
export function breakTestOf(kind: BreakKind): BreakTest {
  // Clusters have a shortcut of their own, which needs no tables.
  const isBreakInside = kind === 'gcb' ? isClusterBreak : (tests[kind] ??= remembering(kind));
  return (place) => {
    const { subject, at } = place;
    if (at === 0) return subject !== '' && kind !== 'lb';
    return at === subject.length || isBreakInside(place);
  };
}

/** Most places are settled by the values of the two or four nearest characters. Such an answer is worked out once. */
function remembering(kind: keyof typeof RULES): BreakTest {
  const numberOf = valueNumbersOf(kind);
  const edge = valueCountOf(kind);
  const count = edge + 1;
  const numberAt = (subject: string, at: number) =>
    at >= 0 && at < subject.length ? numberOf(subject.codePointAt(at)!) : edge;
  // 1 for a break, -1 for none, and 0 if the rules must be asked.
  const byPair = new Int8Array(count ** 2);
  const byFour = new Int8Array(count ** 4);
  return (place) => {
    const { subject, at } = place;
    const pair = numberAt(subject, before(subject, at)) * count + numberAt(subject, at);
    if (byPair[pair] !== 0) return byPair[pair] > 0;
    const outerPair = numberAt(subject, before(subject, at, 2)) * count + numberAt(subject, after(subject, at));
    const four = pair * byPair.length + outerPair;
    if (byFour[four] !== 0) return byFour[four] > 0;
    const [left, right] = Neighbour.around(place, kind);
    const isBreak = RULES[kind](left, right);
    if (left.reach === 1) byPair[pair] = isBreak ? 1 : -1;
    if (left.reach === 2) byFour[four] = isBreak ? 1 : -1;
    return isBreak;
  };
}
