import { FRAME, NO_SCOPE } from './frame';
import type { Run } from './run';

/** About how many ordinary steps take as long as one look in here. */
const COST = 10;

/**
 * The places from which a loop has already failed, so that `(.+)+X` does not try them all again: Perl's super-linear
 * cache. It stays out of the way until the loops have gone round more often than an honest match needs.
 */
export class DeadEnds {
  /** Counts the steps whose outcome rests on more than the position. A failure that involved one proves nothing. */
  doubts = 0;
  /** Numbers the calls, since each has its own way to go on. */
  calls = 0;
  #rounds = 0;
  /** For each situation, its failed positions, thirty-two to an entry. */
  #failed: Map<string, Map<number, number>> | undefined;
  readonly #run: Run;

  constructor(run: Run) {
    this.#run = run;
  }

  reset(): void {
    this.doubts = this.calls = this.#rounds = 0;
    this.#failed = undefined;
  }

  /** Counts a round, and says whether it is time to keep track. */
  isNeeded(): boolean {
    return ++this.#rounds > 2 * this.#run.subject.length + 100;
  }

  has(loop: number, count: number): boolean {
    const { at } = this.#run;
    return (((this.#positions(loop, count).get(at >> 5) ?? 0) >> (at & 31)) & 1) === 1;
  }

  add(loop: number, count: number): void {
    const { at } = this.#run;
    const positions = this.#positions(loop, count);
    positions.set(at >> 5, (positions.get(at >> 5) ?? 0) | (1 << (at & 31)));
  }

  /** What can follow depends on the loop, its count and those of the loops around it, out to a fence or a call. */
  #positions(loop: number, count: number): Map<number, number> {
    const run = this.#run;
    let situation = `${loop} ${Math.min(count, run.retries[loop].detail!)}`;
    for (let frame = run.scope; frame !== NO_SCOPE; frame = run.read(frame, FRAME.scope)) {
      const { role, detail } = run.retryOf(frame);
      if (role === 'fence') break;
      situation += ` ${role === 'call' ? run.read(frame, FRAME.a) : Math.min(run.read(frame, FRAME.a), detail!)}`;
      run.stepsLeft -= COST;
      if (role === 'call') break;
    }
    run.stepsLeft -= COST;
    const failed = (this.#failed ??= new Map<string, Map<number, number>>());
    return failed.get(situation) ?? failed.set(situation, new Map()).get(situation)!;
  }
}
