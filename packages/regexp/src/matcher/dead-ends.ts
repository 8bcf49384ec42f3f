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

/** About how many ordinary steps take as long as one look in here. */
const COST = 3;

/** Past this many entries nothing more is recorded, which bounds the memory. */
const MAX_ENTRIES = 500_000;

/** What decides how a match can go on from a loop, besides the position: the counts of it and of those around it. */
interface Situation {
  narrower?: Map<number, Situation>;
  /** The positions that fail, thirty-two to an entry. */
  failed?: Map<number, number>;
}

/**
 * The places from which a loop has already failed, so that `(.+)+X` does not try them all again: Perl's super-linear
 * cache. It stays out of the way until the loops have gone round more often than an honest match needs.
 */
export class DeadEnds {
  /** Counts the steps whose outcome rests on more than the position. A failure that involved one proves nothing. */
  doubts = 0;
  /** Numbers the calls, since each has its own way to go on. */
  calls = 0;
  /** Counts the rounds of all loops. */
  rounds = 0;
  #entries = 0;
  #root: Situation | undefined;
  readonly #run: Search;
  #patience = 0;

  constructor(run: Search) {
    this.#run = run;
  }

  reset(length: number): void {
    this.#patience = 2 * length + 100;
    this.doubts = this.calls = this.rounds = this.#entries = 0;
    this.#root = undefined;
  }

  get isNeeded(): boolean {
    return this.rounds > this.#patience;
  }

  has(loop: number, count: number): boolean {
    const { at } = this.#run;
    return (((this.#situation(loop, count)?.failed?.get(at >> 5) ?? 0) >> (at & 31)) & 1) === 1;
  }

  add(loop: number, count: number): void {
    const { at } = this.#run;
    const situation = this.#situation(loop, count);
    if (!situation || this.#entries > MAX_ENTRIES) return;
    const failed = (situation.failed ??= new Map<number, number>());
    const bits = failed.get(at >> 5) ?? 0;
    if (bits === 0) this.#entries++;
    failed.set(at >> 5, bits | (1 << (at & 31)));
  }

  /** The loops that matter are those out to the nearest fence or call. */
  #situation(loop: number, count: number): Situation | undefined {
    const run = this.#run;
    let situation = this.#narrow(this.#narrow((this.#root ??= {}), loop), Math.min(count, run.retries[loop].detail));
    for (let frame = run.scope; frame !== NO_SCOPE; frame = run.read(frame, FRAME.scope)) {
      const { role, detail } = run.retryOf(frame);
      if (role === 'fence') break;
      if (role === 'call') return this.#narrow(situation, run.read(frame, FRAME.a));
      situation = this.#narrow(situation, Math.min(run.read(frame, FRAME.a), detail));
    }
    return situation;
  }

  #narrow(situation: Situation | undefined, fact: number): Situation | undefined {
    this.#run.stepsLeft -= COST;
    const known = situation?.narrower?.get(fact);
    if (known || !situation || ++this.#entries > MAX_ENTRIES) return known;
    return (situation.narrower ??= new Map<number, Situation>()).set(fact, {}).get(fact);
  }
}
