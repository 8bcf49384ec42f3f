import type { Path } from '../analysis/prefix';
import { PrefixFilter } from '../prefilter/prefix-filter';
import type { Repeat } from '../syntax/tree';
import type { CharSet } from '../unicode/char-set';
import { BackrefFilter } from './backrefs';
import type { Context, Program } from './program';
import { recordDeadEnd, type Run, type Step } from './run';
import { SetReader } from './set-reader';

/** A stretch shorter than this is as quick to try again as to remember. */
const WORTH_REMEMBERING = 8;

/** How many characters the filter of what follows looks at. */
const DEPTH = 3;

/** How far a lazy loop reads ahead at first. */
const FIRST_STRIDE = 16;

/**
 * A loop over single characters, such as `\w+` or `.*?`. It may end anywhere from `low` to `high`. Within one search it
 * remembers the last stretch after which the rest of the pattern failed, so that `.* .* .*=` takes linear time.
 */
export class SetLoop {
  readonly #reader: SetReader;
  readonly #min: number;
  /** How many more than `min` it may take, or -1 for any number. */
  readonly #extra: number;
  readonly #lazy: boolean;
  readonly #next: Step;
  readonly #retry: number;
  readonly #makeFilter: () => PrefixFilter;
  #filter: PrefixFilter | undefined;
  readonly #backrefFilter: BackrefFilter | undefined;
  /** Whether the position alone decides how the match goes on from here. */
  readonly #remembers: boolean;
  /** Inside another loop the outer count matters too, so failures go to the search's dead ends, through this retry. */
  readonly #recordDeadEnd: number | undefined;

  /** In the search with this id, the rest of the pattern has failed at each place from `#failedFrom` to `#failedTo`. */
  #search = -1;
  #failedFrom = 0;
  #failedTo = -1;
  /** The count of doubts when the loop was last entered. */
  #doubts = 0;

  constructor(program: Program, set: CharSet, { min, max, lazy }: Repeat, next: Step, context: Context) {
    this.#reader = new SetReader(set);
    this.#min = min;
    this.#extra = max === Infinity ? -1 : (max - min) | 0;
    this.#lazy = lazy;
    this.#next = next;
    this.#remembers = context.loops === 0 && !context.behind && !program.hasCalls;
    if (context.loops > 0 && !context.behind && max === Infinity) this.#recordDeadEnd = program.retry(recordDeadEnd);
    const filterOf = (path: Path) => new PrefixFilter(path, DEPTH, program.keepsFailedCaptures);
    this.#makeFilter = () => filterOf(context.rest);
    this.#backrefFilter = BackrefFilter.of(context, filterOf);
    this.#retry = program.retry(
      lazy
        ? (run) => this.#lengthen(run, run.a, run.b, run.at + 1)
        : (run) => this.#shorten(run, run.a, run.b, run.at - 1),
    );
  }

  /** The step for the loop. */
  readonly enter: Step = (run) => {
    const low = this.#low(run);
    if (low < 0) return undefined;
    run.at = low;
    if (this.#extra === 0) return this.#next;
    this.#join(run);
    this.#doubts = run.deadEnds.doubts;
    if (this.#lazy) return this.#lengthen(run, low, this.#extra < 0 ? run.subject.length : this.#high(run, low), low);
    const high = this.#belowDeadEnds(run, low, this.#high(run, low));
    if (high < low) return undefined;
    // Most greedy loops never give anything back, so the filter is not made until this one must.
    return this.#filter ? this.#shorten(run, low, high, high) : this.#proceed(run, low, high, high);
  };

  /** The step for the loop if it is greedy and gives nothing back. */
  readonly possess: Step = (run) => {
    const low = this.#low(run);
    if (low < 0) return undefined;
    run.at = this.#high(run, low);
    return this.#next;
  };

  /** Where the fewest rounds end, or -1. */
  #low(run: Run): number {
    return this.#reader.take(run, run.at, this.#min, true);
  }

  #high(run: Run, low: number): number {
    return this.#extra < 0
      ? this.#reader.reach(run, low, run.subject.length)
      : this.#reader.take(run, low, this.#extra, false);
  }

  /**
   * The highest end that is worth trying. Where the loop has failed from a later place in this run, so has every end
   * from there on. Without this, the inner loop of `(.+)+X` would try them all again from each place.
   */
  #belowDeadEnds(run: Run, low: number, high: number): number {
    const { deadEnds } = run;
    const retry = this.#recordDeadEnd;
    if (retry === undefined || high - low < WORTH_REMEMBERING || !deadEnds.isNeeded) return high;
    const situation = deadEnds.situationOf(retry, 0);
    run.push(retry, situation, deadEnds.doubts);
    return deadEnds.firstIn(situation, low, high) - 1;
  }

  /** Gives characters back, from `from` down, until the rest of the pattern may match. */
  #shorten(run: Run, low: number, high: number, from: number): Step | undefined {
    const filter = (this.#filter ??= this.#makeFilter());
    this.#join(run);
    for (let top = from; top >= low;) {
      if (top <= this.#failedTo && top >= this.#failedFrom) top = this.#failedFrom - 1;
      const bottom = top > this.#failedTo ? Math.max(low, this.#failedTo + 1) : low;
      const at = this.#backrefFilter?.find(run, top, bottom, -1) ?? filter.last(run.subject, bottom, top);
      this.#charge(run, top - Math.max(at, bottom));
      if (at >= 0) return this.#proceed(run, low, high, at);
      top = bottom - 1;
    }
    return this.#fail(run, low, high, from === high);
  }

  /**
   * Takes more characters, from `from` up, until the rest of the pattern may match. It reads no further than it must.
   */
  #lengthen(run: Run, low: number, high: number, from: number): Step | undefined {
    const filter = (this.#filter ??= this.#makeFilter());
    this.#join(run);
    let reached = run.at;
    for (let bottom = from, stride = FIRST_STRIDE; ; stride *= 2) {
      if (bottom <= this.#failedTo && reached >= this.#failedFrom) {
        // A stretch that has failed lies within one run, so the loop can reach its end.
        reached = this.#failedTo;
        bottom = reached + 1;
      }
      if (bottom > high) break;
      const limit = Math.min(high, bottom + stride, bottom < this.#failedFrom ? this.#failedFrom : high);
      reached = this.#reader.reach(run, reached, limit);
      const at = this.#backrefFilter?.find(run, bottom, reached, 1) ?? filter.first(run.subject, bottom, reached);
      this.#charge(run, ((at < 0 ? reached : at) - bottom) >> (filter.isQuick ? 4 : 0));
      if (at >= 0) return this.#proceed(run, low, high, at);
      if (reached < limit) break;
      bottom = reached + 1;
    }
    return this.#fail(run, low, reached, from === low);
  }

  /** Counts the places that the filter has passed over towards the search's steps. */
  #charge(run: Run, places: number): void {
    if (places < 4) return;
    run.stepsLeft -= places >> 2;
    run.deadEnds.rounds += places >> 2;
  }

  #proceed(run: Run, low: number, high: number, at: number): Step {
    run.at = at;
    if (this.#lazy || at > low || high - low >= WORTH_REMEMBERING) run.push(this.#retry, low, high);
    return this.#next;
  }

  /** Remembers that no end from `low` to `high` will do. What the filter alone has ruled out fails in any situation. */
  #fail(run: Run, low: number, high: number, byFilterAlone: boolean): undefined {
    if (high - low < WORTH_REMEMBERING || this.#backrefFilter) return undefined;
    if (!byFilterAlone && (!this.#remembers || this.#doubts !== run.deadEnds.doubts)) return undefined;
    const touches = low <= this.#failedTo && high >= this.#failedFrom;
    this.#failedFrom = touches ? Math.min(low, this.#failedFrom) : low;
    this.#failedTo = touches ? Math.max(high, this.#failedTo) : high;
    return undefined;
  }

  /** Forgets what it knew of another search, which embedded code may have made in the middle of this one. */
  #join({ id }: Run): void {
    if (this.#search === id) return;
    this.#search = id;
    this.#failedFrom = 0;
    this.#failedTo = this.#doubts = -1;
  }
}
