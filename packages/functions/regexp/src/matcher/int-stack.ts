import { PerltieError } from '@perltie/core';
import { MAX_STACK_BYTES } from '../limits';

const NO_ITEMS = /* @__PURE__ */ new Int32Array(0);
const FIRST_LENGTH = 128;

/** A typed array is slow to make, so one that is no longer than this is kept for the next search of any pattern. */
const LONGEST_SPARE = 2 ** 20;
const spares: Int32Array<ArrayBuffer>[] = [];

/** A stack of integers on the heap, which grows up to a limit. */
export class IntStack {
  items = NO_ITEMS;
  height = 0;

  /** Makes room for `count` more, and returns the index of the first. */
  claim(count: number): number {
    const index = this.height;
    this.height += count;
    while (this.height > this.items.length) this.#grow();
    return index;
  }

  /** Gives up its memory at the end of a search. */
  release(): void {
    if (this.items === NO_ITEMS) return;
    if (this.items.length <= LONGEST_SPARE && spares.length < 2) spares.push(this.items);
    this.items = NO_ITEMS;
  }

  #grow(): void {
    if (this.items.byteLength >= MAX_STACK_BYTES) {
      const fault = `The match needs more than the limit of ${MAX_STACK_BYTES / 2 ** 20} MB for its untried steps`;
      throw new PerltieError('ERR_REGEXP_STEPS', `qr: ${fault}; an atomic group (?>...) would discard them`);
    }
    if (this.items === NO_ITEMS) {
      this.items = spares.pop() ?? new Int32Array(FIRST_LENGTH);
      return;
    }
    const larger = new Int32Array(this.items.length * 2);
    larger.set(this.items);
    this.items = larger;
  }
}
