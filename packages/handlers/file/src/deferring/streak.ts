/** As in Perl, the third store in a row is the first that is deferred. */
const STORES_TO_START = 3;
/** A loop that is under way may pass over lines that it has no change for. */
const LONGEST_STEP = 100;

/** Tells from the lines that are stored whether a loop is going through the file, forward or backward. */
export class Streak {
  #line = 0;
  #direction = 0;
  #stores = 0;

  /** Notes a store, and says whether it is part of such a loop. */
  add(line: number): boolean {
    const step = line - this.#line;
    this.#line = line;
    if (this.#stores === 1) this.#direction = Math.sign(step);
    const ahead = step * this.#direction;
    if (this.#stores === 0) this.#stores = 1;
    else if (ahead === 1 || (this.#isLoop && ahead > 0 && ahead <= LONGEST_STEP)) this.#stores++;
    else if (step !== 0) this.#stores = 1;
    return this.#isLoop;
  }

  end(): void {
    this.#stores = 0;
  }

  get #isLoop(): boolean {
    return this.#stores >= STORES_TO_START;
  }
}
