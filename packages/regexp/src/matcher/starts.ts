import { edgeOf } from '../analysis/edges';
import { type Landmark, landmarksOf, longestFew, plainLandmarks } from '../analysis/landmarks';
import { literalPrefixOf, openingRun, opensWith } from '../analysis/openings';
import { earliestStart, findLandmark, NEAR } from '../analysis/sightings';
import { canBeEmpty, widthOf } from '../analysis/width';
import type { Node, Tree } from '../syntax/tree';
import { CharSet } from '../unicode/char-set';
import { before, splitsPair } from '../unicode/utf16';
import { Guard } from './guard';
import type { Run } from './run';
import { SetReader } from './set-reader';
import type { Trie } from './trie';
import { openingIndexOf } from './word-index';

/** How many characters of a start are looked at. */
const DEPTH = 6;

/** The guard searches this many characters in the time that it takes to work out the clues. */
const COST_OF_CLUES = 100_000;

/** A new pattern is tried at this many places, wherever its literal prefix is, before it is worth analysing. */
const UNFILTERED_STARTS = 200;

/** Whether a verb or a function can tell which starts are tried. */
const isObserved = ({ kinds }: Tree) => kinds.has('verb') || kinds.has('code');

/** Finds the places at which a match might start. */
export class Starts {
  readonly #tree: Tree;
  readonly #anchor: 'start' | 'resume' | undefined;
  #guard: Guard | undefined;
  #clues: Clues | undefined;
  #searched = 0;
  readonly #prefix: string;
  #unfilteredLeft: number;

  constructor(tree: Tree) {
    const { root } = tree;
    this.#tree = tree;
    this.#anchor = (['start', 'resume'] as const).find((anchor) => opensWith(root, anchor));
    this.#prefix = literalPrefixOf(root);
    this.#unfilteredLeft = isObserved(tree) ? 0 : UNFILTERED_STARTS;
  }

  get guard(): Guard {
    return (this.#guard ??= new Guard({ node: this.#tree.root, rest: undefined }, DEPTH, false));
  }

  /** The first from `from` on, or -1. */
  next(run: Run, from: number): number {
    const { subject } = run;
    const isNew = this.#unfilteredLeft > 0;
    if (isNew) this.#unfilteredLeft--;
    if (this.#anchor) {
      const only = this.#anchor === 'start' ? 0 : run.from;
      if (from > only) return -1;
      return (isNew ? subject.startsWith(this.#prefix, only) : this.guard.passes(subject, only)) ? only : -1;
    }
    if (isNew && (this.#prefix !== '' || subject.length - from <= this.#unfilteredLeft)) {
      const start = subject.indexOf(this.#prefix, from);
      return splitsPair(subject, start) ? this.next(run, start + 1) : start;
    }
    // Most patterns of a large set have no start in a given subject, and the guard is the quicker to make.
    if (!this.#clues) this.#searched += subject.length - from;
    const isFresh = !this.#clues && this.#searched < COST_OF_CLUES && !isObserved(this.#tree);
    return isFresh && this.guard.first(subject, from, subject.length) < 0 ? -1 : this.#search(run, from);
  }

  #search(run: Run, from: number): number {
    const { subject } = run;
    const { landmarks, isPinned, shortest, first, words, opening } = (this.#clues ??= cluesOf(this.#tree));
    for (let at = from; at + shortest <= subject.length;) {
      const earliest = byLandmarks(landmarks, run, at);
      if (earliest < 0) return -1;
      if (earliest > at) {
        at = earliest;
        continue;
      }
      const start = isPinned ? at : this.guard.first(subject, at, subject.length);
      if (start < 0) return -1;
      if (start > at && landmarks.length > 0) {
        at = start;
        continue;
      }
      const isRuledOut =
        (isPinned && !this.guard.passes(subject, start)) ||
        splitsPair(subject, start) ||
        (words && !words.passes(subject, start)) ||
        (first && !first.contains(subject.codePointAt(start) ?? 0));
      if (isRuledOut) at = start + 1;
      else if (opening && start > run.earliest && opening.step(subject, before(subject, start)) >= 0) {
        at = opening.reach(run, start, subject.length) + 1;
      } else return start + shortest <= subject.length ? start : -1;
    }
    return -1;
  }

  /** Whether the subject has every landmark, for a match from `from` on. */
  mayMatch(subject: string, from: number): boolean {
    const { landmarks, shortest } = (this.#clues ??= cluesOf(this.#tree));
    return from + shortest <= subject.length && landmarks.every((mark) => findLandmark(mark, subject, from) >= 0);
  }
}

/** What is known of every match, besides what the guard knows. */
interface Clues {
  landmarks: Landmark[];
  /** Whether a landmark has a fixed place in the match, so that it alone finds the starts. */
  isPinned: boolean;
  shortest: number;
  first: CharSet | undefined;
  /** The list of words that the pattern opens with. */
  words: Trie | undefined;
  /** Reads the run that the pattern opens with. */
  opening: SetReader | undefined;
}

function cluesOf(tree: Tree): Clues {
  const { root, kinds } = tree;
  const landmarks = isObserved(tree) ? landmarksAsPerlUses(plainLandmarks(root)) : landmarksOf(root);
  const isPinned = landmarks.some(({ min, max }) => min === max && max <= NEAR);
  // Code must run even where it is plain that the match will fail afterwards.
  const { min, early } = kinds.has('code') ? { min: 0, early: 0 } : widthOf(root);
  const run = openingRun(root, true);
  const first = isObserved(tree) && !isPinned ? firstSetOf(root) : undefined;
  const words = isObserved(tree) ? undefined : openingIndexOf(root);
  return { landmarks, isPinned, shortest: Math.min(min, early), first, words, opening: run && new SetReader(run) };
}

/** These rule out only the starts that Perl skips. */
function landmarksAsPerlUses(all: Landmark[]): Landmark[] {
  const exact = all.filter(({ caseless }) => !caseless);
  const [pin] = exact.filter(({ min, max }) => min === max).sort((a, b) => b.text.length - a.text.length);
  const others = longestFew(exact).map((landmark) => ({ ...landmark, min: 0, max: Infinity }));
  return pin ? [pin, ...others] : others;
}

function firstSetOf(root: Node): CharSet | undefined {
  return canBeEmpty(root) ? undefined : CharSet.union(edgeOf(root, 'first'));
}

/** The earliest start from `at` on that is near enough to the next of each landmark, or -1 if one is missing. */
function byLandmarks(landmarks: Landmark[], run: Run, at: number): number {
  const { subject, sightings } = run;
  let start = at;
  for (let index = 0; index < landmarks.length; index++) {
    const landmark = landmarks[index];
    if (sightings[index] < start + landmark.min) sightings[index] = findLandmark(landmark, subject, start);
    const seen = sightings[index];
    if (seen < 0) return -1;
    start = earliestStart(landmark, subject, start, seen);
  }
  return start;
}
