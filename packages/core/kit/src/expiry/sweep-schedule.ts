/**
 * Says when a write should look for expired entries. That is once something may have expired, and either everything
 * that the last sweep kept has had its time, or there have been as many writes since. So each write pays for a
 * constant share of a sweep, whatever the mix of lifetimes.
 */
export class SweepSchedule {
  /** Nothing that this process stored expires before this. */
  earliest = Infinity;
  #latest = -Infinity;
  #writesLeft = 0;

  /** Call on each write from `earliest` on. */
  isDue(now: number): boolean {
    return now >= this.#latest || --this.#writesLeft < 0;
  }

  stored(deadline: number): void {
    if (deadline < this.earliest) this.earliest = deadline;
  }

  /** Call at the start of a sweep, and `kept` for each entry that it leaves. */
  reset(): void {
    this.earliest = Infinity;
    this.#latest = -Infinity;
    this.#writesLeft = 0;
  }

  kept(deadline: number): void {
    this.stored(deadline);
    this.#latest = Math.max(this.#latest, deadline);
    this.#writesLeft++;
  }
}
