import { FRAME, NO_SCOPE, type Purpose } from './frame';

/** What the dead ends need of a search. */
interface Search {
  readonly at: number;
  readonly scope: number;
  readonly retries: readonly Purpose[];
  stepsLeft: number;
  read(frame: number, field: number): number;
  retryOf(frame: number): Purpose;
}

/** Past this many entries nothing more is recorded, which bounds the memory. */
const MAX_ENTRIES = 2_000_000;

/** All that decides how a match goes on from a loop, besides the position: its count, and those of the outer loops. */
interface Situation {
  /** Situations form a tree. These are the numbers of the children, by the loop or the count that comes next. */
  narrower: number[];
  /** The positions that fail, a bit each. */
  failed: number[];
}

/** The rounds that a call must have lasted before anything is recorded for it. */
const YOUNG = 50;

/** A situation takes as much memory as this many entries. */
const SITUATION_SIZE = 8;

/** The positions in one entry. With no more bits than this, V8 holds an entry as a small integer. */
const BITS = 30;

/** The number of any situation that there was no room for. */
const UNRECORDED = -1;

/**
 * The places from which a loop has already failed, so that `(.+)+X` does not try them all again: Perl's super-linear
 * cache. It stays out of the way until the loops have gone round more often than an honest match needs.
 */
export class DeadEnds {
  /**
   * Counts the steps whose outcome rests on more than the position, such as a back reference. A failure is recorded
   * only if this count has not changed since the place was entered.
   */
  doubts = 0;
  /** Counts the rounds of all loops, and the calls. The count at which a call began also identifies that call. */
  rounds = 0;
  #entries = 0;
  #situations: Situation[] = [];
  readonly #run: Search;
  /** How many rounds may pass before anything is recorded. */
  #patience = 0;

  constructor(run: Search) {
    this.#run = run;
  }

  reset(length: number): void {
    this.#patience = 2 * length + 100;
    this.doubts = this.rounds = this.#entries = 0;
    if (this.#situations.length > 0) this.#situations = [];
  }

  get isNeeded(): boolean {
    return this.rounds > this.#patience;
  }

  has(situation: number): boolean {
    const { at } = this.#run;
    if (situation === UNRECORDED) return false;
    return (((this.#situations[situation].failed[(at / BITS) | 0] ?? 0) >> (at % BITS)) & 1) === 1;
  }

  /** The first place from `from` to `to` that has failed, or else the one after `to`. */
  firstIn(situation: number, from: number, to: number): number {
    const failed = situation === UNRECORDED ? [] : this.#situations[situation].failed;
    const last = Math.min(failed.length - 1, (to / BITS) | 0);
    for (let entry = (from / BITS) | 0, skipped = from % BITS; entry <= last; entry++, skipped = 0) {
      const bits = (failed[entry] ?? 0) >> skipped;
      if (bits !== 0) return Math.min(to + 1, entry * BITS + skipped + 31 - Math.clz32(bits & -bits));
      this.#run.stepsLeft -= entry & 1;
    }
    return to + 1;
  }

  add(situation: number): void {
    const { at } = this.#run;
    if (situation === UNRECORDED || this.#entries > MAX_ENTRIES) return;
    const { failed } = this.#situations[situation];
    const entry = (at / BITS) | 0;
    const bits = failed[entry] ?? 0;
    if (bits === 0) this.#entries++;
    failed[entry] = bits | (1 << (at % BITS));
  }

  /** The number of the present situation. The loops that matter are those out to the nearest fence or call. */
  situationOf(loop: number, count: number): number {
    const run = this.#run;
    if (this.#isInYoungCall()) return UNRECORDED;
    if (this.#situations.length === 0) this.#situations.push({ narrower: [], failed: [] });
    let situation = this.#narrow(this.#narrow(0, loop), Math.min(count, run.retries[loop].detail));
    for (let frame = run.scope; frame !== NO_SCOPE; frame = run.read(frame, FRAME.scope)) {
      const { role, detail } = run.retryOf(frame);
      if (role === 'fence') break;
      if (role === 'call') return this.#narrow(situation, run.read(frame, FRAME.a));
      situation = this.#narrow(situation, Math.min(run.read(frame, FRAME.a), detail));
    }
    return situation;
  }

  /** Most calls end soon, and what is recorded for one serves no other. */
  #isInYoungCall(): boolean {
    const run = this.#run;
    for (let frame = run.scope; frame !== NO_SCOPE; frame = run.read(frame, FRAME.scope)) {
      const { role } = run.retryOf(frame);
      if (role !== 'round') return role === 'call' && this.rounds - run.read(frame, FRAME.a) < YOUNG;
    }
    return false;
  }

  #narrow(situation: number, fact: number): number {
    this.#run.stepsLeft--;
    if (situation === UNRECORDED) return situation;
    const { narrower } = this.#situations[situation];
    if (narrower[fact] !== undefined) return narrower[fact];
    if (this.#entries > MAX_ENTRIES) return UNRECORDED;
    this.#entries += SITUATION_SIZE;
    return (narrower[fact] = this.#situations.push({ narrower: [], failed: [] }) - 1);
  }
}
