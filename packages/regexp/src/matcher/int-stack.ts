import { PerltieError } from '@perltie/core';
import { MAX_STACK_BYTES } from '../limits';

const SMALL = 128;

/** A stack that has grown is kept for the next search of any pattern, and not by its own, if it is no longer than this. */
const LONGEST_SPARE = 2 ** 20;
const spares: Int32Array<ArrayBuffer>[] = [];

/** A stack of integers on the heap, which grows up to a limit. */
export class IntStack {
  readonly #small = new Int32Array(SMALL);
  items = this.#small;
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
    if (this.items === this.#small) return;
    if (this.items.length <= LONGEST_SPARE && spares.length < 2) spares.push(this.items);
    this.items = this.#small;
  }

  #grow(): void {
    if (this.items.byteLength >= MAX_STACK_BYTES) {
      const fault = `The match needs more than the limit of ${MAX_STACK_BYTES / 2 ** 20} MB for its untried steps`;
      throw new PerltieError('ERR_REGEXP_STEPS', `qr: ${fault}; an atomic group (?>...) would discard them`);
    }
    const larger = (this.items === this.#small && spares.pop()) || new Int32Array(this.items.length * 2);
    larger.set(this.items);
    this.items = larger;
  }
}
