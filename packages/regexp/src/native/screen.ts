import { type Landmark, landmarksOf } from '../analysis/landmarks';
import { openingRun, opensWith } from '../analysis/openings';
import { earliestStart, findLandmark } from '../analysis/sightings';
import { widthOf } from '../analysis/width';
import { longestWithin, worstCase } from '../analysis/worst-case';
import { childrenOf, type Node } from '../syntax/tree';
import type { CharSet } from '../unicode/char-set';
import { LONG } from './wide';

/** A search that takes no more steps than this, at worst, is quicker than any look at its subject. */
const TRIFLING_STEPS = 20_000;

/** A search that may take more is left to the matcher, which remembers what has failed and can be stopped. */
const MAX_NATIVE_STEPS = 2_000_000;

/** Each `?` or `|` may double the work, as in `a?a?a?b`. This many cannot add up to much. */
const FEW_CHOICES = 14;

/** V8 does not optimize a RegExp with a longer source than this. The matcher is then the quicker on any subject. */
const LONGEST_SOURCE = 20 * 1024;

/** No string is as long. It stands for no limit, and is a small integer to V8. */
const ANY_LENGTH = 2 ** 30 - 1;

/** Keeps from a RegExp, which nothing can stop, the subjects that it might take long over. */
export class Screen {
  /** The length up to which a subject needs no look. */
  readonly short: number;
  /** The length up to which a RegExp may search, if it makes no attempt inside `run`. */
  readonly safe: number;
  /** The set of the run that the pattern opens with. */
  readonly run: CharSet | undefined;
  readonly #shortest: number;
  readonly #landmarks: Landmark[];

  constructor(root: Node, source: string) {
    this.run = openingRun(root, false);
    const cost = worstCase(root, false);
    const hasFewChoices = choicesIn(root) <= FEW_CHOICES;
    this.short = hasFewChoices ? Math.min(LONG - 1, longestWithin(cost, TRIFLING_STEPS)) | 0 : 0;
    this.safe = Math.min(ANY_LENGTH, longestWithin(this.run ? worstCase(root, true) : cost, MAX_NATIVE_STEPS)) | 0;
    if (source.length > LONGEST_SOURCE) this.short = this.safe = -1;
    this.#shortest = widthOf(root).min;
    // An anchored search that is quick anyway must not read the whole subject.
    const isAnchored = opensWith(root, 'resume') || opensWith(root, 'start');
    this.#landmarks = isAnchored && hasFewChoices && this.safe === ANY_LENGTH ? [] : landmarksOf(root);
  }

  /** The first place from `from` on where the landmarks allow a match to start, or -1. */
  firstStart(subject: string, from: number): number {
    if (subject.length - from < this.#shortest) return -1;
    let start = from;
    for (const landmark of this.#landmarks) {
      const seen = findLandmark(landmark, subject, start);
      if (seen < 0) return -1;
      start = earliestStart(landmark, subject, start, seen);
    }
    return start;
  }
}

function choicesIn(node: Node): number {
  const isChoice = node.kind === 'choice' || (node.kind === 'repeat' && node.min < node.max && node.max < Infinity);
  return childrenOf(node).reduce((sum, child) => sum + choicesIn(child), Number(isChoice));
}
