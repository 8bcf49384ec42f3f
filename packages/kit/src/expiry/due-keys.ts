import { Countdown } from './countdown';

const FEW = 16;

/** Finds the keys of another hash that may have expired, without listing that hash each time. */
export class DueKeys<K> {
  readonly #listDeadlines: () => Iterable<readonly [K, number]>;
  /** Made when it is first needed, so that a hash which is never counted does not pay for it. */
  #countdown: Countdown<K> | undefined;
  #mostKeys = 0;

  constructor(listDeadlines: () => Iterable<readonly [K, number]>) {
    this.#listDeadlines = listDeadlines;
  }

  stored(key: K, deadline: number): void {
    if (this.#countdown === undefined) return;
    this.#countdown.set(key, deadline);
    // The hash does not say what it evicts. By now, the writes have paid for listing it again.
    if (this.#countdown.size > this.#mostKeys) this.reset();
  }

  /** Each key is given once. It may have been deleted, or stored again under another spelling. */
  take(now: number): K[] {
    if (!this.#countdown?.isGoodAt(now)) {
      this.#countdown = new Countdown(this.#listDeadlines());
      this.#mostKeys = this.#countdown.size * 2 + FEW;
    }
    return this.#countdown.takeDue(now);
  }

  reset(): void {
    this.#countdown = undefined;
  }
}
