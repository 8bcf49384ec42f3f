import { longestWithin, worstCase } from '../analysis/worst-case';
import { childrenOf, type Node } from '../syntax/tree';
import { LONG } from './wide';

/** A search that takes no more steps than this, at worst, is quicker than a prefilter. */
const TRIFLING_STEPS = 20_000;

/** A search that may take more is left to the matcher, which remembers what has failed and can be stopped. */
const MAX_NATIVE_STEPS = 2_000_000;

/** Each `?` or `|` may double the work, as in `a?a?a?b`. This many cannot add up to much. */
const FEW_CHOICES = 14;

/** V8 does not optimize a RegExp with a longer source than this. The matcher is then the quicker on any subject. */
const LONGEST_SOURCE = 20 * 1024;

/** No string is as long. It stands for no limit, and is a small integer to V8. */
const ANY_LENGTH = 2 ** 30 - 1;

/** Nothing can stop a RegExp, so it is given only the subjects on which its worst case is bearable. */
export interface SafeLengths {
  /** Up to this length, a subject goes straight to the RegExp. */
  unfiltered: number;
  /** Up to this length, it goes there after the prefilter. A longer one goes to the matcher. */
  filtered: number;
  /** Whether the RegExp is quick on a subject of any length. */
  isAlwaysQuick: boolean;
}

/** With `skipsRuns`, a filtered search makes no attempt inside the run that the pattern opens with. */
export function safeLengthsOf(root: Node, source: string, skipsRuns: boolean): SafeLengths {
  if (source.length > LONGEST_SOURCE) return { unfiltered: -1, filtered: -1, isAlwaysQuick: false };
  const cost = worstCase(root, false);
  const hasFewChoices = choicesIn(root) <= FEW_CHOICES;
  const unfiltered = hasFewChoices ? Math.min(LONG - 1, longestWithin(cost, TRIFLING_STEPS)) | 0 : 0;
  const filtered = Math.min(ANY_LENGTH, longestWithin(skipsRuns ? worstCase(root, true) : cost, MAX_NATIVE_STEPS)) | 0;
  return { unfiltered, filtered, isAlwaysQuick: hasFewChoices && filtered === ANY_LENGTH };
}

function choicesIn(node: Node): number {
  const isChoice = node.kind === 'choice' || (node.kind === 'repeat' && node.min < node.max && node.max < Infinity);
  return childrenOf(node).reduce((sum, child) => sum + choicesIn(child), Number(isChoice));
}
