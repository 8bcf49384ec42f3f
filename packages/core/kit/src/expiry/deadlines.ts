import { Countdown } from './countdown';
import type { LeaseStorage } from './storage';

const FEW = 16;

/** The deadlines of a cache's keys, kept so that the cache can be counted without being listed each time. */
export class Deadlines<K> {
  readonly #storage: LeaseStorage<K, unknown>;
  /** It is made when it is first needed, so that a cache which is never counted does not pay for it. */
  #countdown: Countdown<K> | undefined;
  #mostKeys = 0;

  constructor(storage: LeaseStorage<K, unknown>) {
    this.#storage = storage;
  }

  set(key: K, deadline: number): void {
    if (this.#countdown === undefined) return;
    this.#countdown.set(key, deadline);
    // A hash beneath does not say what it evicts. By now, the writes have paid for listing it again.
    if (this.#countdown.size > this.#mostKeys) this.reset();
  }

  delete(key: K): void {
    this.#countdown?.delete(key);
  }

  reset(): void {
    this.#countdown = undefined;
  }

  /** How many keys have a deadline after `now`. */
  countAfter(now: number): number {
    return this.#countdownAt(now).count(now);
  }

  /** The keys whose deadlines have come since the last call. One may have been stored again under another spelling. */
  takeDue(now: number): K[] {
    return this.#countdownAt(now).takeDue(now);
  }

  #countdownAt(now: number): Countdown<K> {
    if (!this.#countdown?.isGoodAt(now)) {
      const storage = this.#storage;
      this.#countdown = new Countdown(
        Array.from(storage.keys(), (key) => [key, storage.peek(key)?.expires ?? Infinity]),
      );
      this.#mostKeys = this.#countdown.size * 2 + FEW;
    }
    return this.#countdown;
  }
}
