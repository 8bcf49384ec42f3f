import type { Repeat } from '../syntax/tree';
import type { CharSet } from '../unicode/char-set';
import { after, before } from '../unicode/utf16';
import { Guard } from './guard';
import type { Context, Program } from './program';
import type { Run, Step } from './run';

/** A stretch shorter than this is as quick to try again as to remember. */
const WORTH_REMEMBERING = 8;

/** How many characters the guard of what follows looks at. */
const DEPTH = 3;

/**
 * A loop over single characters, such as `\w+` or `.*?`. Within one search it remembers the last run of them that it
 * read, and the last stretch after which the rest of the pattern failed, so that `.* .* .*=` takes linear time.
 */
export class SetLoop {
  readonly #set: CharSet;
  readonly #latin1: Uint8Array;
  readonly #min: number;
  /** How many more than `min` it may take, or -1 for any number. */
  readonly #extra: number;
  readonly #lazy: boolean;
  readonly #next: Step;
  readonly #retry: number;
  readonly #makeGuard: () => Guard;
  #guard: Guard | undefined;
  /** Whether the position alone decides how the match goes on from here. */
  readonly #remembers: boolean;

  #search = -1;
  #runStart = 0;
  #runEnd = -1;
  #failedFrom = 0;
  #failedTo = -1;
  /** The count of doubts when the loop was last entered. */
  #doubts = 0;

  constructor(program: Program, set: CharSet, { min, max, lazy }: Repeat, next: Step, context: Context) {
    this.#set = set;
    this.#latin1 = set.latin1;
    this.#min = min;
    this.#extra = max === Infinity ? -1 : max - min;
    this.#lazy = lazy;
    this.#next = next;
    this.#remembers = context.loops === 0 && !context.behind && !program.hasCalls;
    this.#makeGuard = () => new Guard(context.rest, DEPTH, program.keepsFailedCaptures);
    this.#retry = program.retry(
      lazy
        ? (run) => this.#lengthen(run, run.a, run.b, after(run.subject, run.at))
        : (run) => this.#shorten(run, run.a, run.b, before(run.subject, run.at)),
    );
  }

  /** The step for the loop. */
  readonly enter: Step = (run) => {
    const low = this.#shortest(run);
    if (low < 0) return undefined;
    if (this.#extra === 0) {
      run.at = low;
      return this.#next;
    }
    this.#doubts = run.deadEnds.doubts;
    if (this.#lazy) return this.#lengthen(run, low, this.#extra < 0 ? -1 : this.#longest(run, low), low);
    const high = this.#longest(run, low);
    return this.#shorten(run, low, high, high);
  };

  /** The step for the loop if it is greedy and gives nothing back. */
  readonly possess: Step = (run) => {
    const low = this.#shortest(run);
    if (low < 0) return undefined;
    run.at = this.#longest(run, low);
    return this.#next;
  };

  /** Where the fewest rounds end, or -1. */
  #shortest(run: Run): number {
    this.#join(run);
    let { at } = run;
    for (let count = this.#min; count > 0 && at >= 0; count--) at = this.#step(run.subject, at);
    run.stepsLeft -= this.#min >> 2;
    return at;
  }

  /** Where the most rounds end. */
  #longest(run: Run, low: number): number {
    const { subject } = run;
    let at = low;
    if (this.#extra >= 0) {
      for (let count = this.#extra, end; count > 0 && (end = this.#step(subject, at)) >= 0; count--) at = end;
      run.stepsLeft -= (at - low) >> 2;
      return at;
    }
    if (low >= this.#runStart && low <= this.#runEnd) return this.#runEnd;
    const stop = low < this.#runStart ? this.#runStart : -1;
    for (let end; at !== stop && (end = this.#step(subject, at)) >= 0;) at = end;
    run.stepsLeft -= (at - low) >> 2;
    this.#runStart = low;
    if (at !== stop) this.#runEnd = at;
    return this.#runEnd;
  }

  /** Where the character at `at` ends if it is in the set, or else -1. */
  #step(subject: string, at: number): number {
    if (at >= subject.length) return -1;
    const unit = subject.charCodeAt(at);
    if (unit < 256) return this.#latin1[unit] === 1 ? at + 1 : -1;
    return this.#set.has(subject.codePointAt(at)!) ? after(subject, at) : -1;
  }

  /** Goes on from the last place, from `from` down to `low`, that may do. */
  #shorten(run: Run, low: number, high: number, from: number): Step | undefined {
    const { subject } = run;
    const guard = (this.#guard ??= this.#makeGuard());
    this.#join(run);
    let tried = 0;
    for (let at = from; at >= low; at = before(subject, at)) {
      if (at <= this.#failedTo && at >= this.#failedFrom) at = this.#failedFrom;
      else if (guard.passes(subject, at)) return this.#proceed(run, low, high, at, tried);
      tried++;
    }
    return this.#fail(run, low, high, tried);
  }

  /** Goes on from the first place, from `from` up to `high`, that may do. With a `high` of -1, the run's end is unread. */
  #lengthen(run: Run, low: number, high: number, from: number): Step | undefined {
    const { subject } = run;
    const guard = (this.#guard ??= this.#makeGuard());
    this.#join(run);
    let tried = 0;
    let last = from > low ? run.at : low;
    for (let at = from > low ? this.#step(subject, last) : low; at >= 0; at = this.#step(subject, at)) {
      if (high >= 0 && at > high) break;
      // A stretch that has failed lies within one run, so the loop can reach its end.
      if (at <= this.#failedTo && at >= this.#failedFrom) at = this.#failedTo;
      else if (guard.passes(subject, at)) return this.#proceed(run, low, high, at, tried);
      last = at;
      tried++;
    }
    return this.#fail(run, low, last, tried);
  }

  #proceed(run: Run, low: number, high: number, at: number, tried: number): Step {
    run.stepsLeft -= tried >> 1;
    run.at = at;
    if (this.#lazy || at > low || high - low >= WORTH_REMEMBERING) run.push(this.#retry, low, high);
    return this.#next;
  }

  #fail(run: Run, low: number, high: number, tried: number): undefined {
    run.stepsLeft -= tried >> 1;
    if (high - low < WORTH_REMEMBERING || !this.#remembers || this.#doubts !== run.deadEnds.doubts) return undefined;
    const touches = low <= this.#failedTo && high >= this.#failedFrom;
    this.#failedFrom = touches ? Math.min(low, this.#failedFrom) : low;
    this.#failedTo = touches ? Math.max(high, this.#failedTo) : high;
    return undefined;
  }

  /** Forgets what it knew of another search. */
  #join({ id }: Run): void {
    if (this.#search === id) return;
    this.#search = id;
    this.#runStart = this.#failedFrom = 0;
    this.#runEnd = this.#failedTo = this.#doubts = -1;
  }
}
