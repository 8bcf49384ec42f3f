import type { Node } from '../../syntax/tree';
import { splitsPair } from '../../unicode/utf16';
import { approximationOf } from './approximator';
import { lookBehind } from './lookbehinds';
import { Nfa } from './nfa';

/** The NFA is evaluated by recursion, so a pattern with more nodes than this gets no DFA. */
const MAX_SIZE = 2000;

/** The most outcomes that the states may hold between them. */
const MAX_OUTCOMES = 2_000_000;

/** A state of the DFA: all that the text after a place tells about the matches that start before that place. */
interface State {
  /** 1 if a match may start just after the character that was read last. */
  starts: number;
  /** The outcome of each of the NFA's transitions at this place. */
  outcomes: number[];
  /** The state one character earlier, by that character's class and what the lookbehinds see. */
  earlier: (State | undefined)[];
}

/**
 * A lazy DFA that reads a subject once, from its end, and finds every place at which a pattern's approximation matches.
 * Its states are made on demand, by asking the NFA about a state and a class of characters that are new together.
 */
export class ReverseDfa {
  readonly #nfa: Nfa;
  readonly #size: number;
  readonly #states = new Map<string, State>();
  /** Characters are of one class if they are in the same sets. The first class is 1. */
  readonly #classes = new Map<string, number>();
  /** For each 256 code points, their classes, and 0 for those not yet met. */
  readonly #pages: (Int32Array | undefined)[] = [];

  private constructor(approximation: Node, size: number) {
    this.#nfa = new Nfa(approximation);
    this.#size = size;
  }

  /**
   * The DFA for this subject and a pattern that has no `(*ACCEPT)` and no function, unless the pattern is too large.
   */
  static of(root: Node, subject: string): ReverseDfa | undefined {
    const { node, size } = approximationOf(root, subject);
    return size <= MAX_SIZE ? new ReverseDfa(node, size) : undefined;
  }

  /**
   * For each place from `from` on, 1 if a match may start there. It gives up, with `undefined`, once it has gone
   * through more than `effort` nodes. The states that it has made by then serve for the next try.
   */
  startsIn(subject: string, from: number, effort: number): Uint8Array | undefined {
    const starts = new Uint8Array(subject.length + 1 - from);
    let state = this.#stateOf(false, this.#nfa.atEnd());
    const { lookbehinds } = this.#nfa;
    let stepsLeft = effort / this.#size;
    for (let at = subject.length, width; at >= from && at > 0; at -= width) {
      let code = subject.charCodeAt(at - 1);
      width = code >= 0xdc00 && splitsPair(subject, at - 1) ? 2 : 1;
      if (width === 2) code = subject.codePointAt(at - 2)!;
      const kind = this.#pages[code >> 8]?.[code & 0xff] || this.#classify(code);
      const seen = lookbehinds.length > 0 ? lookBehind(lookbehinds, subject, at) : 0;
      const input = (kind << lookbehinds.length) | seen;
      let earlier = state.earlier[input];
      if (earlier === undefined) {
        if (--stepsLeft < 0 || this.#states.size * this.#size > MAX_OUTCOMES) return undefined;
        earlier = state.earlier[input] = this.#stateOf(...this.#nfa.stepBack(state.outcomes, code, seen));
      }
      state = earlier;
      starts[at - from] = state.starts;
    }
    if (from === 0)
      starts[0] = Number(this.#nfa.stepBack(state.outcomes, undefined, lookBehind(lookbehinds, subject, 0))[0]);
    return starts;
  }

  #stateOf(starts: boolean, outcomes: number[]): State {
    const key = String.fromCharCode(Number(starts), ...outcomes);
    let state = this.#states.get(key);
    if (!state) this.#states.set(key, (state = { starts: Number(starts), outcomes, earlier: [] }));
    return state;
  }

  #classify(code: number): number {
    const key = Array.from(this.#nfa.sets, (set) => Number(set.contains(code))).join('');
    if (!this.#classes.has(key)) this.#classes.set(key, this.#classes.size + 1);
    const page = (this.#pages[code >> 8] ??= new Int32Array(256));
    return (page[code & 0xff] = this.#classes.get(key)!);
  }
}
