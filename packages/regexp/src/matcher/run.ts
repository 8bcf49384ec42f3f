import { PerltieError } from '@perltie/core';
import { MAX_STEPS, STEPS_PER_CHARACTER } from '../limits';
import { Captures } from './captures';
import { DeadEnds } from './dead-ends';
import { FRAME, NO_SCOPE } from './frame';
import { IntStack } from './int-stack';

/** A piece of a compiled pattern. It returns the step to take next, or nothing if it fails. */
export type Step = (run: Run) => Step | undefined;

/** What to do on backtracking to a frame. */
export interface Retry {
  step: Step;
  /**
   * A `branch` is where `(*THEN)` goes back to. A `fence` stands before a body that is matched on its own, such as a
   * lookahead, and no verb cuts past it. A `round` of a loop and a `call` are scopes too.
   */
  role?: 'branch' | 'fence' | 'round' | 'call';
  /** For a call its group; for a round, the count from which on all rounds are alike. */
  detail?: number;
}

export const MATCHED: Step = () => undefined;

/** The state of one search. Its untried alternatives are on the heap, so no subject can overflow the call stack. */
export class Run {
  subject = '';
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
  stepsLeft = 0;
  readonly stack = new IntStack();
  readonly captures: Captures;
  readonly deadEnds = new DeadEnds(this);

  constructor(
    readonly retries: readonly Retry[],
    groupCount: number,
  ) {
    this.captures = new Captures(groupCount);
  }

  begin(subject: string, from: number, minEnd: number): void {
    this.subject = subject;
    this.from = from;
    this.minEnd = minEnd;
    this.stepsLeft = this.#limit;
    this.deadEnds.reset();
  }

  end(): void {
    this.subject = '';
    this.stack.release();
    this.captures.release();
    this.deadEnds.reset();
  }

  /** Whether the pattern matches from `start`. */
  attempt(entry: Step, start: number): boolean {
    this.at = this.kept = start;
    this.scope = NO_SCOPE;
    this.cut = undefined;
    this.stack.height = this.skipTo = 0;
    if (this.marks.length > 0) this.marks = [];
    this.captures.reset();
    for (let step: Step | undefined = entry; step; step = step(this) ?? this.#backtrack()) {
      if (step === MATCHED) return true;
      if (--this.stepsLeft < 0) throw this.#tooLong();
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

  get #limit(): number {
    return MAX_STEPS + STEPS_PER_CHARACTER * this.subject.length;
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

  #tooLong(): Error {
    const fault = `The match passed its limit of ${this.#limit} steps on ${this.subject.length} characters`;
    return new PerltieError('ERR_REGEXP_STEPS', `qr: ${fault}; the pattern backtracks too much`);
  }
}
