import { asSet } from '../../analysis/openings';
import { canBeEmpty } from '../../analysis/width';
import type { Look, Node, Repeat } from '../../syntax/tree';
import type { CharSet } from '../../unicode/char-set';
import { type Rows, rowsOf } from './lookbehinds';

/**
 * How a match that has got so far would end: in SUCCESS, or else in failure at some depth. The whole pattern is at
 * depth 1, and each atomic group is one deeper. A choice tries its next branch only after a failure at its own depth.
 */
type Outcome = number;
const SUCCESS = 0;

/** A point in the pattern. It gives the outcome from there, if `emptyRounds` loops have begun a round at this place. */
type NfaState = (emptyRounds: number) => Outcome;

/** A point at which the pattern takes a character. */
interface Transition {
  set: CharSet;
  next: NfaState;
  depth: number;
}

/** An NFA that runs backwards: it works out the outcomes at one place of a subject from those at the next. */
export class Nfa {
  /** The sets that it tells characters apart by. */
  readonly sets = new Set<CharSet>();
  /** The lookbehinds of several characters, whose answers it must be told. */
  readonly lookbehinds: Rows[] = [];
  /** The bodies of those lookbehinds. One in a counted loop is met in each round, and listed once. */
  readonly #bodies: Node[] = [];
  readonly #transitions: Transition[] = [];
  readonly #entry: NfaState;
  // The present place: each transition's outcome, the character before it, and a bit for each lookbehind that matches.
  #outcomes: readonly Outcome[] = [];
  #previous: number | undefined;
  #seenBehind = 0;
  /** A number that is different for each place. */
  #place = 0;

  constructor(approximation: Node) {
    this.#entry = this.#stateFor(approximation, () => SUCCESS, 1);
  }

  /** The outcomes of the transitions at the end of a subject. */
  atEnd(): Outcome[] {
    return this.#transitions.map(({ depth }) => depth);
  }

  /** Takes the outcomes at a place. Gives whether a match starts there, and the outcomes one character earlier. */
  stepBack(
    outcomes: readonly Outcome[],
    previous: number | undefined,
    seenBehind: number,
  ): [starts: boolean, outcomes: Outcome[]] {
    this.#outcomes = outcomes;
    this.#previous = previous;
    this.#seenBehind = seenBehind;
    this.#place++;
    const earlier = this.#transitions.map(({ set, next, depth }) => (this.#follows(set) ? next(0) : depth));
    return [this.#entry(0) === SUCCESS, earlier];
  }

  #follows(set: CharSet): boolean {
    return this.#previous !== undefined && set.contains(this.#previous);
  }

  #stateFor(node: Node, next: NfaState, depth: number): NfaState {
    switch (node.kind) {
      case 'set': {
        const index = this.#transitions.push({ set: node.set, next, depth }) - 1;
        this.sets.add(node.set);
        return () => this.#outcomes[index];
      }
      case 'sequence':
        return node.items.reduceRight((rest, item) => this.#stateFor(item, rest, depth), next);
      case 'choice':
        return this.#firstOf(
          node.branches.map((branch) => this.#stateFor(branch, next, depth)),
          depth,
        );
      case 'repeat':
        return this.#repeat(node, next, depth);
      case 'atomic': {
        const body = this.#stateFor(node.body, next, depth + 1);
        return (emptyRounds) => Math.min(body(emptyRounds), depth);
      }
      case 'look': {
        const matches = this.#test(node);
        return (emptyRounds) => (matches() === node.negated ? depth : next(emptyRounds));
      }
      default:
        throw new TypeError(`An approximation has no ${node.kind}`);
    }
  }

  #test({ behind, body }: Look): () => boolean {
    if (!behind) {
      const state = this.#stateFor(body, () => SUCCESS, 1);
      return () => state(0) === SUCCESS;
    }
    const set = asSet(body);
    if (set) {
      this.sets.add(set);
      return () => this.#follows(set);
    }
    if (!this.#bodies.includes(body)) this.lookbehinds[this.#bodies.push(body) - 1] = rowsOf(body)!;
    const bit = 1 << this.#bodies.indexOf(body);
    return () => (this.#seenBehind & bit) !== 0;
  }

  /** Many paths lead to one choice, so it keeps its outcomes for the present place. */
  #firstOf(branches: NfaState[], depth: number): NfaState {
    const places: number[] = [];
    const known: Outcome[] = [];
    return (emptyRounds) => {
      if (places[emptyRounds] === this.#place) return known[emptyRounds];
      let outcome = depth;
      for (let at = 0; at < branches.length && outcome === depth; at++) outcome = branches[at](emptyRounds);
      places[emptyRounds] = this.#place;
      return (known[emptyRounds] = outcome);
    };
  }

  /** Each counted round has states of its own. They are made from the last round to the first. */
  #repeat({ body, min, max, lazy }: Repeat, next: NfaState, depth: number): NfaState {
    const optional = (round: NfaState) => this.#firstOf(lazy ? [next, round] : [round, next], depth);
    const mayBeEmpty = canBeEmpty(body);

    /** A round after which the loop may end. As in Perl, it does end if that round took nothing. */
    const lateRound = (more: NfaState): NfaState => {
      if (!mayBeEmpty) return this.#stateFor(body, more, depth);
      const inside = this.#stateFor(body, (emptyRounds) => (emptyRounds > 0 ? next(emptyRounds - 1) : more(0)), depth);
      return (emptyRounds) => inside(emptyRounds + 1);
    };

    let state = next;
    if (max === Infinity) {
      const round = lateRound((emptyRounds) => again(emptyRounds));
      const again: NfaState = optional(round);
      state = min === 0 ? again : round;
    } else {
      for (let count = max; count > min; count--) state = optional(lateRound(state));
      if (min > 0) state = lateRound(state);
    }
    for (let count = min - 1; count > 0; count--) state = this.#stateFor(body, state, depth);
    return state;
  }
}
