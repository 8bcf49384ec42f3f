import type { Node } from '../syntax/tree';
import { splitsPair } from '../unicode/utf16';
import { Circuit } from './circuit';
import { lookBehind } from './lookbehinds';
import { outlineOf } from './outliner';

/** The circuit recurses through an outline, so there is no sieve for a larger one. */
const MAX_SIZE = 2000;

/** The most outcomes that the states may hold between them. */
const MAX_OUTCOMES = 2_000_000;

/** All that the text from some place on tells about the matches that start before it. */
interface State {
  /** 1 if a match may start at the place that was left last. */
  starts: number;
  outcomes: number[];
  /** The state one character earlier, by that character's class and what the lookbehinds see. */
  earlier: (State | undefined)[];
}

/**
 * Finds, in one pass from the end of a subject, every place at which a pattern's outline matches. It is a lazy DFA: the
 * circuit is asked only about a state and a class of characters that have not been met together.
 */
export class Sieve {
  readonly #circuit: Circuit;
  readonly #size: number;
  readonly #states = new Map<string, State>();
  /** Characters are of one class if they are in the same sets. The first class is 1. */
  readonly #classes = new Map<string, number>();
  /** For each 256 code points, their classes, and 0 for those not yet met. */
  readonly #pages: (Int32Array | undefined)[] = [];

  private constructor(outline: Node, size: number) {
    this.#circuit = new Circuit(outline);
    this.#size = size;
  }

  /** The sieve for this subject and a pattern that has no `(*ACCEPT)` and no function, unless the pattern is too large. */
  static of(root: Node, subject: string): Sieve | undefined {
    const { node, size } = outlineOf(root, subject);
    return size <= MAX_SIZE ? new Sieve(node, size) : undefined;
  }

  /**
   * For each place from `from` on, 1 if a match may start there. It gives up, with `undefined`, once it has gone through
   * more than `effort` nodes of the outline. What it has learnt by then serves for the next try.
   */
  startsIn(subject: string, from: number, effort: number): Uint8Array | undefined {
    const starts = new Uint8Array(subject.length + 1 - from);
    let state = this.#stateOf(false, this.#circuit.atEnd());
    const { lookbehinds } = this.#circuit;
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
        earlier = state.earlier[input] = this.#stateOf(...this.#circuit.stepBack(state.outcomes, code, seen));
      }
      state = earlier;
      starts[at - from] = state.starts;
    }
    if (from === 0)
      starts[0] = Number(this.#circuit.stepBack(state.outcomes, undefined, lookBehind(lookbehinds, subject, 0))[0]);
    return starts;
  }

  #stateOf(starts: boolean, outcomes: number[]): State {
    const key = String.fromCharCode(Number(starts), ...outcomes);
    let state = this.#states.get(key);
    if (!state) this.#states.set(key, (state = { starts: Number(starts), outcomes, earlier: [] }));
    return state;
  }

  #classify(code: number): number {
    const key = Array.from(this.#circuit.sets, (set) => Number(set.contains(code))).join('');
    if (!this.#classes.has(key)) this.#classes.set(key, this.#classes.size + 1);
    const page = (this.#pages[code >> 8] ??= new Int32Array(256));
    return (page[code & 0xff] = this.#classes.get(key)!);
  }
}
