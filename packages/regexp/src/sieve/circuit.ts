import { asSet } from '../analysis/openings';
import { canBeEmpty } from '../analysis/width';
import type { Look, Node, Repeat } from '../syntax/tree';
import type { CharSet } from '../unicode/char-set';
import { type Rows, rowsOf } from './lookbehinds';

/**
 * How a match that has got so far would end: in SUCCESS, or else in failure at some depth. The whole pattern is at depth
 * 1, and each atomic group is one deeper. A choice tries its next branch only after a failure at its own depth.
 */
type Outcome = number;
const SUCCESS = 0;

/** Gives the outcome from one point of the pattern. `emptyRounds` is how many loops have begun a round at this place. */
type Gate = (emptyRounds: number) => Outcome;

/** A point at which the pattern takes a character. */
interface Read {
  set: CharSet;
  next: Gate;
  depth: number;
}

/** Works out how an outline fares at one place of a subject, from how it fares at the next. It never backtracks. */
export class Circuit {
  /** The sets that it tells characters apart by. */
  readonly sets = new Set<CharSet>();
  /** The lookbehinds of several characters, whose answers it must be told. */
  readonly lookbehinds: Rows[] = [];
  /** Their bodies. A counted loop has the same one in each round. */
  readonly #bodies: Node[] = [];
  readonly #reads: Read[] = [];
  readonly #entry: Gate;
  /** At the present place: the outcome of each read, the character before if there is one, and a bit a lookbehind. */
  #outcomes: readonly Outcome[] = [];
  #previous: number | undefined;
  #seenBehind = 0;
  /** Different for each place. */
  #turn = 0;

  constructor(outline: Node) {
    this.#entry = this.#gate(outline, () => SUCCESS, 1);
  }

  /** The outcomes of the reads at the end of a subject. */
  atEnd(): Outcome[] {
    return this.#reads.map(({ depth }) => depth);
  }

  /** From the outcomes at a place: whether a match starts there, and the outcomes at the character before it. */
  stepBack(
    outcomes: readonly Outcome[],
    previous: number | undefined,
    seenBehind: number,
  ): [starts: boolean, outcomes: Outcome[]] {
    this.#outcomes = outcomes;
    this.#previous = previous;
    this.#seenBehind = seenBehind;
    this.#turn++;
    const earlier = this.#reads.map(({ set, next, depth }) => (this.#follows(set) ? next(0) : depth));
    return [this.#entry(0) === SUCCESS, earlier];
  }

  #follows(set: CharSet): boolean {
    return this.#previous !== undefined && set.contains(this.#previous);
  }

  #gate(node: Node, next: Gate, depth: number): Gate {
    switch (node.kind) {
      case 'set': {
        const index = this.#reads.push({ set: node.set, next, depth }) - 1;
        this.sets.add(node.set);
        return () => this.#outcomes[index];
      }
      case 'sequence':
        return node.items.reduceRight((rest, item) => this.#gate(item, rest, depth), next);
      case 'choice':
        return this.#firstOf(
          node.branches.map((branch) => this.#gate(branch, next, depth)),
          depth,
        );
      case 'repeat':
        return this.#repeat(node, next, depth);
      case 'atomic': {
        const body = this.#gate(node.body, next, depth + 1);
        return (emptyRounds) => Math.min(body(emptyRounds), depth);
      }
      case 'look': {
        const matches = this.#test(node);
        return (emptyRounds) => (matches() === node.negated ? depth : next(emptyRounds));
      }
      default:
        throw new TypeError(`An outline has no ${node.kind}`);
    }
  }

  #test({ behind, body }: Look): () => boolean {
    if (!behind) {
      const gate = this.#gate(body, () => SUCCESS, 1);
      return () => gate(0) === SUCCESS;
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
  #firstOf(branches: Gate[], depth: number): Gate {
    const turns: number[] = [];
    const known: Outcome[] = [];
    return (emptyRounds) => {
      if (turns[emptyRounds] === this.#turn) return known[emptyRounds];
      let outcome = depth;
      for (let at = 0; at < branches.length && outcome === depth; at++) outcome = branches[at](emptyRounds);
      turns[emptyRounds] = this.#turn;
      return (known[emptyRounds] = outcome);
    };
  }

  /** Each counted round has gates of its own. They are made from the last round to the first. */
  #repeat({ body, min, max, lazy }: Repeat, next: Gate, depth: number): Gate {
    const optional = (round: Gate) => this.#firstOf(lazy ? [next, round] : [round, next], depth);
    const mayBeEmpty = canBeEmpty(body);

    /** A round after which the loop may end. As in Perl, it does end if that round took nothing. */
    const lateRound = (more: Gate): Gate => {
      if (!mayBeEmpty) return this.#gate(body, more, depth);
      const inside = this.#gate(body, (emptyRounds) => (emptyRounds > 0 ? next(emptyRounds - 1) : more(0)), depth);
      return (emptyRounds) => inside(emptyRounds + 1);
    };

    let gate = next;
    if (max === Infinity) {
      const round = lateRound((emptyRounds) => again(emptyRounds));
      const again: Gate = optional(round);
      gate = min === 0 ? again : round;
    } else {
      for (let count = max; count > min; count--) gate = optional(lateRound(gate));
      if (min > 0) gate = lateRound(gate);
    }
    for (let count = min - 1; count > 0; count--) gate = this.#gate(body, gate, depth);
    return gate;
  }
}
