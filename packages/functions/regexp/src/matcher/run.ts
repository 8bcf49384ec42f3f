import { PerltieError } from '@perltie/core';
import { DfaFilter } from '../prefilter/dfa-filter';
import { stepsAllowedFor } from '../step-limit';
import type { Tree } from '../syntax/tree';
import { Captures } from './captures';
import { DeadEnds } from './dead-ends';
import { FRAME, NO_SCOPE, type Purpose } from './frame';
import { IntStack } from './int-stack';

/** A piece of a compiled pattern. It returns the step to take next, or nothing if it fails. */
export type Step = (run: Run) => Step | undefined;

/** What to do on backtracking to a frame. */
export interface Retry extends Purpose {
  step: Step;
}

export const MATCHED: Step = () => undefined;

/**
 * Backtracking gets to this retry only when all that came after it has failed, so it records the place as a dead end.
 */
export const recordDeadEnd: Step = ({ a: situation, b: doubts, deadEnds }) => {
  if (doubts === deadEnds.doubts) deadEnds.add(situation);
  return undefined;
};

/** Steps are handed out in portions, which keeps their count a small integer whatever the limit is. */
const PORTION = 2 ** 24;

let searches = 0;

/** What a search asks of its pattern's prefilter. */
interface RequiredLiterals {
  hasLiterals(subject: string, from: number): boolean;
}

/** The state of one search. Its untried alternatives are on the heap, so no subject can overflow the call stack. */
export class Run {
  /** A number that is different for each search, by which a loop knows that what it remembers is stale. */
  id = 0;
  subject = '';
  /** Where the first attempt may start. */
  earliest = 0;
  /** Where `\G` is. */
  from = 0;
  /** A match that ends before this does not count. */
  minEnd = 0;
  at = 0;
  /** Where `$&` starts, which `\K` moves. */
  kept = 0;
  /** The frame of the innermost round, fence or call that the match is inside. */
  scope = NO_SCOPE;
  /** The two integers of the frame that was backtracked to last. */
  a = 0;
  b = 0;
  /** Set by a verb: backtracking gives up this attempt, or this branch. */
  cut: 'attempt' | 'branch' | undefined;
  /** Set by a verb: where the next attempt starts. */
  skipTo = 0;
  /** The marks passed on the way here. */
  marks: { name: string; at: number }[] = [];
  /** Where each of the pattern's required literals was last found. */
  readonly literalsFoundAt = new Int32Array(8);
  /** What is left of the present portion of steps. */
  stepsLeft = 0;
  /** The steps that have been handed out. */
  #granted = 0;
  #hasCheckedLiterals = false;
  /** Where the present attempt started. */
  #start = 0;
  readonly #prefilter: RequiredLiterals;
  readonly dfaFilter: DfaFilter;
  readonly stack = new IntStack();
  readonly captures: Captures;
  readonly deadEnds = new DeadEnds(this);

  constructor(
    readonly retries: readonly Retry[],
    tree: Tree,
    prefilter: RequiredLiterals,
  ) {
    this.#prefilter = prefilter;
    this.dfaFilter = new DfaFilter(tree);
    this.captures = new Captures(tree.groupCount);
  }

  begin(subject: string, earliest: number, from: number, minEnd: number): void {
    this.subject = subject;
    this.earliest = earliest;
    this.from = from;
    this.minEnd = minEnd;
    this.id = ++searches;
    for (let index = 0; index < this.literalsFoundAt.length; index++) this.literalsFoundAt[index] = -1;
    this.stepsLeft = this.#granted = 100 + ((subject.length - earliest) >> 6);
    this.#hasCheckedLiterals = false;
    this.deadEnds.reset(subject.length - earliest);
    this.dfaFilter.reset(subject.length - earliest);
  }

  end(): void {
    this.subject = '';
    this.stack.release();
    this.captures.release();
    this.deadEnds.reset(0);
    this.dfaFilter.reset(0);
  }

  /** Whether the pattern matches from `start`. */
  attempt(entry: Step, start: number): boolean {
    this.at = this.kept = this.#start = start;
    this.scope = NO_SCOPE;
    this.cut = undefined;
    this.stack.height = this.skipTo = 0;
    if (this.marks.length > 0) this.marks = [];
    this.captures.reset();
    for (let step: Step | undefined = entry; step; step = step(this) ?? this.#backtrack()) {
      if (step === MATCHED) return true;
      if (--this.stepsLeft < 0 && !this.#mayGoOn()) return false;
    }
    return false;
  }

  /** Leaves a frame to come back to, and returns its index. */
  push(retry: number, a = 0, b = 0): number {
    const frame = this.stack.claim(FRAME.size);
    const { items } = this.stack;
    items[frame + FRAME.retry] = retry;
    items[frame + FRAME.at] = this.at;
    items[frame + FRAME.scope] = this.scope;
    items[frame + FRAME.a] = a;
    items[frame + FRAME.b] = b;
    return frame;
  }

  read(frame: number, field: number): number {
    return this.stack.items[frame + field];
  }

  retryOf(frame: number): Retry {
    return this.retries[this.read(frame, FRAME.retry)];
  }

  /** Steps out of the innermost scope, and returns its frame. */
  leave(): number {
    const frame = this.scope;
    this.scope = this.read(frame, FRAME.scope);
    return frame;
  }

  /** Steps out of a fence and discards every alternative within it. Its frame can be read until the next push. */
  commit(): number {
    return (this.stack.height = this.leave());
  }

  /**
   * Hands out more steps, and says whether this attempt may still succeed. The first portion is small, and then the
   * subject is searched for the required literals. To do that before every anchored attempt would make a tokenizer
   * quadratic. A search that goes on for much longer gets a DFA.
   */
  #mayGoOn(): boolean {
    const { subject, dfaFilter } = this;
    if (!this.#hasCheckedLiterals && !this.#prefilter.hasLiterals(subject, this.#start)) {
      this.skipTo = subject.length + 1;
      return false;
    }
    this.#hasCheckedLiterals = true;
    const limit = stepsAllowedFor(subject);
    const taken = this.#granted - this.stepsLeft;
    if (taken > limit) {
      const fault = `The match passed its limit of ${limit} steps on ${subject.length} characters`;
      throw new PerltieError('ERR_REGEXP_STEPS', `qr: ${fault}; the pattern backtracks too much (see withStepLimit)`);
    }
    if (taken >= dfaFilter.due) dfaFilter.build(subject, this.earliest, this.#start, taken);
    this.stepsLeft = Math.min(PORTION, limit - taken, dfaFilter.due - taken) | 0;
    this.#granted = taken + this.stepsLeft;
    return dfaFilter.next(this.#start) === this.#start;
  }

  #backtrack(): Step | undefined {
    const { stack } = this;
    while (stack.height > 0) {
      const frame = (stack.height -= FRAME.size);
      const { step, role } = this.retryOf(frame);
      if (this.cut !== undefined) {
        if (this.cut === role) this.cut = undefined;
        else if (role !== 'fence') continue;
      }
      this.at = this.read(frame, FRAME.at);
      this.scope = this.read(frame, FRAME.scope);
      this.a = this.read(frame, FRAME.a);
      this.b = this.read(frame, FRAME.b);
      return step;
    }
    return undefined;
  }
}
