import { edgeOf } from '../analysis/edges';
import { findLandmark, type Landmark, landmarksOf, opensWith, searchableLandmarks } from '../analysis/landmarks';
import { openingRun } from '../analysis/openings';
import { canBeEmpty, widthOf } from '../analysis/width';
import type { Node, Tree } from '../syntax/tree';
import { CharSet } from '../unicode/char-set';
import { before, splitsPair } from '../unicode/utf16';
import { Guard } from './guard';
import type { Run } from './run';

/** A landmark further into a match than this is not traced back character by character. */
const NEAR = 64;

/** Finds the places at which a match might start. */
export class Starts {
  readonly guard: Guard;
  readonly #tree: Tree;
  readonly #anchor: 'start' | 'resume' | undefined;
  #clues: Clues | undefined;

  constructor(tree: Tree) {
    const { root } = tree;
    this.#tree = tree;
    this.guard = new Guard({ node: root, rest: undefined }, 8, false);
    this.#anchor = (['start', 'resume'] as const).find((anchor) => opensWith(root, anchor));
  }

  /** The first from `from` on, or -1. */
  next(run: Run, from: number): number {
    const { subject } = run;
    if (this.#anchor) {
      const only = this.#anchor === 'start' ? 0 : run.from;
      return from <= only && this.guard.passes(subject, only) ? only : -1;
    }
    const { landmarks, isPinned, shortest, first, opening } = (this.#clues ??= cluesOf(this.#tree));
    for (let at = from; at + shortest <= subject.length;) {
      const earliest = byLandmarks(landmarks, run, at);
      if (earliest < 0) return -1;
      if (earliest > at) {
        at = earliest;
        continue;
      }
      const start = isPinned ? at : this.guard.search(subject, at);
      if (start < 0) return -1;
      if (start > at && landmarks.length > 0) {
        at = start;
        continue;
      }
      const isRuledOut =
        (isPinned && !this.guard.passes(subject, start)) ||
        splitsPair(subject, start) ||
        (first && !first.contains(subject.codePointAt(start) ?? 0)) ||
        (opening && start > run.earliest && opening.contains(subject.codePointAt(before(subject, start))!));
      if (!isRuledOut) return start + shortest <= subject.length ? start : -1;
      at = start + 1;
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
  /** The set of the run that the pattern opens with. */
  opening: CharSet | undefined;
}

function cluesOf({ root, kinds }: Tree): Clues {
  const all = landmarksOf(root);
  const isObserved = kinds.has('verb') || kinds.has('code');
  const landmarks = isObserved ? landmarksAsPerlUses(all) : searchableLandmarks(all);
  const isPinned = landmarks.some(({ min, max }) => min === max && max <= NEAR);
  // Code must run even where it is plain that the match will fail afterwards.
  const { min, early } = kinds.has('code') ? { min: 0, early: 0 } : widthOf(root);
  const first = isObserved && !isPinned ? firstSetOf(root) : undefined;
  return { landmarks, isPinned, shortest: Math.min(min, early), first, opening: openingRun(root) };
}

/** A verb or a function can tell which starts are tried, so for them only the starts that Perl skips are skipped. */
function landmarksAsPerlUses(all: Landmark[]): Landmark[] {
  const exact = all.filter(({ caseless }) => !caseless).map((landmark) => ({ ...landmark, atEnd: false }));
  const [pin] = exact.filter(({ min, max }) => min === max).sort((a, b) => b.text.length - a.text.length);
  const others = searchableLandmarks(exact).map((landmark) => ({ ...landmark, min: 0, max: Infinity }));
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
    const { max } = landmark;
    if (seen - start > max) start = Math.max(start, max <= NEAR ? before(subject, seen, max) : seen - 2 * max);
  }
  return start;
}
