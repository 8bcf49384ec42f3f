// A prefilter rules out the places at which no match can start, for less than it costs to try them. It never changes an
// answer. This folder has three filters, from the cheapest to the dearest:
//
//   LiteralFilter  searches for the texts that every match contains. A native RegExp has this one in front of it too.
//   PrefixFilter   looks at the first few characters. The matcher also asks it where a loop may end.
//   DfaFilter      reads the whole subject with an automaton, once a search has backtracked for long.
import { edgeOf } from '../analysis/edges';
import { literalPrefixOf, openingRun, opensWith } from '../analysis/openings';
import { canBeEmpty, widthOf } from '../analysis/width';
import type { Run } from '../matcher/run';
import { SetReader } from '../matcher/set-reader';
import type { Tree } from '../syntax/tree';
import { CharSet } from '../unicode/char-set';
import { before, splitsPair } from '../unicode/utf16';
import { LiteralFilter } from './literal-filter';
import { PrefixFilter } from './prefix-filter';
import { bestLiterals, literalsAsPerlUses } from './required-literals';

/** How many characters of a start the prefix filter looks at. */
const PREFIX_DEPTH = 6;

/** Making the filters takes as long as this many attempts, so a new pattern goes without them for so many. */
const UNFILTERED_STARTS = 200;

/** The prefix filter reads this many characters in the time that it takes to work out the rest. */
const COST_OF_ANALYSIS = 100_000;

/** Whether a verb or a function can tell which starts are tried. Only those that Perl skips may then be skipped. */
const seesAttempts = ({ kinds }: Tree) => kinds.has('verb') || kinds.has('code');

/** Finds the places at which the matcher should attempt a match. Each filter is made when it is first needed. */
export class Prefilter {
  readonly #tree: Tree;
  readonly #anchor: 'start' | 'resume' | undefined;
  readonly #literalPrefix: string;
  #unfilteredLeft: number;
  #charactersSearched = 0;
  #prefixFilter: PrefixFilter | undefined;
  #analysis: Analysis | undefined;

  constructor(tree: Tree) {
    const { root } = tree;
    this.#tree = tree;
    this.#anchor = (['start', 'resume'] as const).find((anchor) => opensWith(root, anchor));
    this.#literalPrefix = literalPrefixOf(root);
    this.#unfilteredLeft = seesAttempts(tree) ? 0 : UNFILTERED_STARTS;
  }

  /** The first place from `from` on at which a match may start, or -1. */
  next(run: Run, from: number): number {
    for (let at = from; at >= 0;) {
      const start = this.#nextCandidate(run, at);
      at = start < 0 ? start : run.dfaFilter.next(start);
      if (at === start) return start;
    }
    return -1;
  }

  /** Whether the first few characters allow a match to start at this very place. */
  allows(subject: string, at: number): boolean {
    return this.#prefix.passes(subject, at) && !splitsPair(subject, at);
  }

  /** Whether the subject has every required literal, for a match from `from` on. */
  hasLiterals(subject: string, from: number): boolean {
    return (this.#analysis ??= analyse(this.#tree)).literals.allOccur(subject, from);
  }

  get #prefix(): PrefixFilter {
    return (this.#prefixFilter ??= new PrefixFilter({ node: this.#tree.root, rest: undefined }, PREFIX_DEPTH, false));
  }

  #nextCandidate(run: Run, from: number): number {
    const { subject } = run;
    const isNew = this.#unfilteredLeft > 0;
    if (isNew) this.#unfilteredLeft--;
    if (this.#anchor) {
      const only = this.#anchor === 'start' ? 0 : run.from;
      if (from > only) return -1;
      return (isNew ? subject.startsWith(this.#literalPrefix, only) : this.#prefix.passes(subject, only)) ? only : -1;
    }
    if (isNew && (this.#literalPrefix !== '' || subject.length - from <= this.#unfilteredLeft)) {
      const start = subject.indexOf(this.#literalPrefix, from);
      return splitsPair(subject, start) ? this.#nextCandidate(run, start + 1) : start;
    }
    return this.#prefixRulesOutAll(subject, from) ? -1 : this.#nextByAllFilters(run, from);
  }

  /** Most patterns of a large rule set have no start in a given subject. That often shows without the full analysis. */
  #prefixRulesOutAll(subject: string, from: number): boolean {
    if (this.#analysis || seesAttempts(this.#tree)) return false;
    this.#charactersSearched += subject.length - from;
    return this.#charactersSearched < COST_OF_ANALYSIS && this.#prefix.first(subject, from, subject.length) < 0;
  }

  /** Each filter in turn moves the start forward, until none of them does. */
  #nextByAllFilters(run: Run, from: number): number {
    const { subject, literalsFoundAt } = run;
    const { literals, firstSet, openingRun } = (this.#analysis ??= analyse(this.#tree));
    for (let at = from; at >= 0;) {
      const start = at;
      at = literals.skip(subject, start, literalsFoundAt);
      if (at !== start) continue;
      if (!literals.hasFixedOffset) at = this.#prefix.first(subject, start, subject.length);
      else if (!this.allows(subject, start)) at = start + 1;
      if (at !== start) continue;
      if (firstSet && !firstSet.contains(subject.codePointAt(start) ?? 0)) at = start + 1;
      else if (openingRun && start > run.earliest && openingRun.step(subject, before(subject, start)) >= 0) {
        at = openingRun.reach(run, start, subject.length) + 1;
      } else return start;
    }
    return -1;
  }
}

/** What is known about every match, besides its first few characters. */
interface Analysis {
  literals: LiteralFilter;
  /** The characters that a match can begin with. Perl goes by these even past a verb, where the prefix filter stops. */
  firstSet: CharSet | undefined;
  /** Reads the run that the pattern opens with, such as that of `\w+`. No attempt starts in the middle of one. */
  openingRun: SetReader | undefined;
}

function analyse(tree: Tree): Analysis {
  const { root, kinds } = tree;
  // A function must be called even where the subject is too short for the rest of the match.
  const { min, early } = kinds.has('code') ? { min: 0, early: 0 } : widthOf(root);
  const texts = seesAttempts(tree) ? literalsAsPerlUses(root) : bestLiterals(root);
  const literals = new LiteralFilter(texts, Math.min(min, early));
  const usesFirstSet = seesAttempts(tree) && !literals.hasFixedOffset && !canBeEmpty(root);
  const run = openingRun(root, true);
  return {
    literals,
    firstSet: usesFirstSet ? CharSet.union(edgeOf(root, 'first')) : undefined,
    openingRun: run && new SetReader(run),
  };
}
