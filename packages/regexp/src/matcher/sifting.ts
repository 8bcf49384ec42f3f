import { Sieve } from '../sieve/sieve';
import { contains, type Node, sizeOf, type Tree, type Verb } from '../syntax/tree';

// What a sieve costs, as the steps that take as long: at least, for each node of the pattern, and for each character.
const STEPS_TO_MAKE = 5000;
const STEPS_PER_NODE = 300;
const STEPS_PER_CHARACTER = 1 / 4;

/** A sieve goes through this many nodes of its outline in the time of a step. */
const NODES_PER_STEP = 2;

/** A search that moves on by a character in this many steps has little to gain. */
const BRISK_PACE = 1.5;

/** A sieve that gave up is tried again when the search has taken so many times the steps. */
const BACKOFF = 4;

/** Brings in a sieve once a search has backtracked for so long that one costs less than has been spent already. */
export class Sifting {
  /** The count of steps at which to call `sift`. */
  due = Infinity;
  /** Not set for a pattern that can have no sieve. */
  readonly #root: Node | undefined;
  /** Whether an attempt that fails can rule out a later one. None is then skipped, unless all the rest must fail. */
  readonly #attemptsInteract: boolean;
  #size: number | undefined;
  #sieve: Sieve | undefined;
  /** What the sieve found, for the places from `#from` on. */
  #starts: Uint8Array | undefined;
  #from = 0;

  constructor({ root, kinds }: Tree) {
    const hasVerb = (...verbs: Verb['verb'][]) =>
      kinds.has('verb') && contains(root, (node) => node.kind === 'verb' && verbs.includes(node.verb));
    // A function must be called even in an attempt that fails.
    this.#root = kinds.has('code') || hasVerb('ACCEPT') ? undefined : root;
    this.#attemptsInteract = hasVerb('SKIP', 'COMMIT');
  }

  /** Forgets the last search, and prepares for one of so many characters. */
  reset(length: number): void {
    this.due = this.#root ? STEPS_TO_MAKE + length * STEPS_PER_CHARACTER : Infinity;
    this.#sieve = this.#starts = undefined;
  }

  /** The search has come from `earliest` to the attempt at `from`. */
  sift(subject: string, earliest: number, from: number, stepsTaken: number): void {
    const worthwhile = Math.max(STEPS_PER_NODE * (this.#size ??= sizeOf(this.#root!)), BRISK_PACE * (from - earliest));
    if (stepsTaken < worthwhile) {
      this.due = worthwhile + STEPS_TO_MAKE;
      return;
    }
    this.#sieve ??= Sieve.of(this.#root!, subject);
    this.#starts = this.#sieve?.startsIn(subject, from, NODES_PER_STEP * stepsTaken);
    if (this.#attemptsInteract) this.#starts?.fill(1, 0, this.#starts.lastIndexOf(1) + 1);
    this.#from = from;
    this.due = this.#sieve && !this.#starts ? stepsTaken * BACKOFF : Infinity;
  }

  /** The first place from `at` on that has not been ruled out, or -1. */
  next(at: number): number {
    if (this.#starts === undefined) return at;
    const offset = this.#starts.indexOf(1, at - this.#from);
    return offset < 0 ? -1 : this.#from + offset;
  }
}
