import type { Path } from '../analysis/prefix';
import { PrefixFilter, SHORT } from '../prefilter/prefix-filter';
import type { Backref } from '../syntax/tree';
import { isSurrogate } from '../unicode/char-set';
import { foldedInitial, type Folding, foldText } from '../unicode/folding';
import { splitsPair } from '../unicode/utf16';
import { type Assertion, assertionOf } from './assertions';
import { scanFolded } from './atoms';
import type { Context } from './program';
import type { Run, Step } from './run';

/** `\1` */
export function backref({ groups, folding }: Backref, next: Step): Step {
  return (run) => {
    const { captures } = run;
    run.deadEnds.doubts++;
    const group = captures.firstSet(groups);
    if (group < 0) return undefined;
    run.at = scanAgain(run, captures.startOf(group), captures.endOf(group), run.at, folding);
    return run.at < 0 ? undefined : next;
  };
}

/** Matches the subject's text from `start` to `end` once more, at `at`. It returns where that ends, or -1. */
function scanAgain(run: Run, start: number, end: number, at: number, folding: Folding | undefined): number {
  const { subject } = run;
  const length = end - start;
  if (!folding && at + length > subject.length) return -1;
  const byHand = Math.min(length, subject.length - at, folding ? length : SHORT);
  let same = 0;
  while (same < byHand && subject.charCodeAt(start + same) === subject.charCodeAt(at + same)) same++;
  run.stepsLeft -= same >> 3;
  if (same === length) return at + length;
  if (!folding) {
    if (same < byHand) return -1;
    run.stepsLeft -= length >> 6;
    return subject.slice(at, at + length) === subject.slice(start, end) ? at + length : -1;
  }
  if (splitsPair(subject, start + same)) same--;
  if (!mayBeginAlike(subject, start + same, at + same, folding)) return -1;
  run.stepsLeft -= (length - same) >> 1;
  return scanFolded(subject, at + same, foldText(subject.slice(start + same, end), folding), folding);
}

/** A quick look at the first units of two texts in the subject. */
function mayBeginAlike(subject: string, first: number, second: number, folding: Folding | undefined): boolean {
  if (second >= subject.length) return false;
  const a = subject.charCodeAt(first);
  const b = subject.charCodeAt(second);
  if (a === b || !folding) return a === b;
  if ((a | b) < 0x80) return (a | 0x20) === (b | 0x20);
  return isSurrogate(a) || isSurrogate(b) || foldedInitial(a, folding) === foldedInitial(b, folding);
}

/** Finds the places at which a loop may end, when a back reference follows it. A PrefixFilter cannot see past one. */
export class BackrefFilter {
  readonly #node: Backref;
  /** What stands before the reference, as `\b` does in `.*\b\1\b`. */
  readonly #assertion: Assertion | undefined;
  readonly #after: PrefixFilter;

  private constructor(assertion: Assertion | undefined, node: Backref, after: PrefixFilter) {
    this.#assertion = assertion;
    this.#node = node;
    this.#after = after;
  }

  /** The filter for a loop that stands here, if the reference's text is settled before the loop ends. */
  static of({ rest, open }: Context, filterOf: (path: Path) => PrefixFilter): BackrefFilter | undefined {
    const assertion = rest && assertionOf(rest.node);
    const path = assertion ? rest.rest : rest;
    if (path?.node.kind !== 'backref' || path.node.groups.some((group) => open.includes(group))) return undefined;
    return new BackrefFilter(assertion, path.node, filterOf(path.rest));
  }

  /** Goes through the places from `from` to `to`, by `step`, and returns the first that passes, or -1. */
  find(run: Run, from: number, to: number, step: 1 | -1): number {
    const { subject, captures } = run;
    const { groups, folding } = this.#node;
    run.deadEnds.doubts++;
    const group = captures.firstSet(groups);
    if (group < 0) return -1;
    const start = captures.startOf(group);
    const end = captures.endOf(group);
    for (let at = from; (to - at) * step >= 0; at += step) {
      if (end > start && !mayBeginAlike(subject, start, at, folding)) continue;
      if (splitsPair(subject, at) || (this.#assertion && !this.#assertion(subject, at))) continue;
      // Only under /i must the text be read to find where it ends.
      const after = folding ? scanAgain(run, start, end, at, folding) : at + end - start;
      if (after >= 0 && after <= subject.length && this.#after.passes(subject, after)) return at;
    }
    return -1;
  }
}
