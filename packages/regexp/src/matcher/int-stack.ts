import { PerltieError } from '@perltie/core';
import { MAX_STACK_BYTES } from '../limits';

const SMALL = 128;

/** A stack of integers on the heap, which grows up to a limit. */
export class IntStack {
  items = new Int32Array(SMALL);
  height = 0;

  /** Makes room for `count` more, and returns the index of the first. */
  claim(count: number): number {
    const index = this.height;
    this.height += count;
    while (this.height > this.items.length) this.#grow();
    return index;
  }

  /** Lets go of the memory that a long subject took. */
  release(): void {
    if (this.items.length > SMALL * SMALL) this.items = new Int32Array(SMALL);
  }

  #grow(): void {
    if (this.items.byteLength >= MAX_STACK_BYTES) {
      const fault = `The match needs more than the limit of ${MAX_STACK_BYTES / 2 ** 20} MB for its untried steps`;
      throw new PerltieError('ERR_REGEXP_STEPS', `qr: ${fault}; an atomic group (?>...) would discard them`);
    }
    const larger = new Int32Array(this.items.length * 2);
    larger.set(this.items);
    this.items = larger;
  }
}
