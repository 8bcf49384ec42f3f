import { contains, type Node, sizeOf, type Tree, type Verb } from '../syntax/tree';
import { ReverseDfa } from './dfa/reverse-dfa';

// What a DFA costs, counted in steps of the matcher: a fixed part, and more for each node and each character.
const STEPS_TO_MAKE = 5000;
const STEPS_PER_NODE = 300;
const STEPS_PER_CHARACTER = 1 / 4;

/** The DFA works through this many nodes in the time of one step of the matcher. */
const NODES_PER_STEP = 2;

/** A search that takes no more steps than this for each character that it passes has little to gain. */
const FAST_ENOUGH = 1.5;

/** A DFA that gave up is tried again when the search has taken this many times as many steps. */
const BACKOFF = 4;

/** Finds all the possible starts with a DFA, once a search has backtracked for longer than that takes. */
export class DfaFilter {
  /** The count of steps at which the search should call `build`. */
  due = Infinity;
  /** The pattern, unless it is one that no DFA may filter. */
  readonly #root: Node | undefined;
  /** Whether an attempt that fails can rule out a later one. None is then skipped, unless all the rest must fail. */
  readonly #attemptsInteract: boolean;
  #size: number | undefined;
  #dfa: ReverseDfa | undefined;
  /** For each place from `#from` on, 1 if the DFA found that a match may start there. */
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
    this.#dfa = this.#starts = undefined;
  }

  /**
   * Runs the DFA, or puts that off. The search has taken `stepsTaken` to get from `earliest` to the attempt at `from`.
   */
  build(subject: string, earliest: number, from: number, stepsTaken: number): void {
    const worthwhile = Math.max(STEPS_PER_NODE * (this.#size ??= sizeOf(this.#root!)), FAST_ENOUGH * (from - earliest));
    if (stepsTaken < worthwhile) {
      this.due = worthwhile + STEPS_TO_MAKE;
      return;
    }
    this.#dfa ??= ReverseDfa.of(this.#root!, subject);
    this.#starts = this.#dfa?.startsIn(subject, from, NODES_PER_STEP * stepsTaken);
    if (this.#attemptsInteract) this.#starts?.fill(1, 0, this.#starts.lastIndexOf(1) + 1);
    this.#from = from;
    this.due = this.#dfa && !this.#starts ? stepsTaken * BACKOFF : Infinity;
  }

  /** The first place from `at` on that has not been ruled out, or -1. */
  next(at: number): number {
    if (this.#starts === undefined) return at;
    const offset = this.#starts.indexOf(1, at - this.#from);
    return offset < 0 ? -1 : this.#from + offset;
  }
}
