import { visitPrefix } from '../analysis/prefix';
import { gathered } from '../analysis/word-lists';
import { mark, slotOf, SLOTS, SURROGATE } from '../prefilter/slots';
import type { Node } from '../syntax/tree';
import type { Context, Program } from './program';
import type { Run, Step } from './run';
import type { Trie } from './trie';
import { wordIndexOf } from './word-index';

/** `a|b`. Nothing is worked out until a match gets here, and a branch is compiled when it is first tried. */
export function choice(program: Program, given: Node[], next: Step, context: Context): Step {
  let branches: Node[];
  let selector: Selector | Trie | undefined;
  const steps: (Step | undefined)[] = [];
  const needsLastFrame = program.tree.groupCount > 0 || program.hasThen;

  const enter = (run: Run, index: number) => {
    if (index === branches.length) return undefined;
    const other = selector!.viable(run.subject, run.at, index + 1);
    if (other < branches.length || needsLastFrame) run.push(retry, other, run.captures.highest);
    return (steps[index] ??= program.compile(branches[index], next, context));
  };
  const retry = program.retry((run) => {
    run.captures.unwind(run.b);
    return enter(run, run.a);
  }, 'branch');
  return (run) => {
    if (!selector) {
      selector = wordIndexOf(given);
      branches = selector ? given : gathered(given);
      steps.length = branches.length;
      selector ??= new Selector(branches, context, program.keepsFailedCaptures);
    }
    return enter(run, selector.viable(run.subject, run.at, 0));
  };
}

/** The branches have a bit each, in words of this many. */
const WORD = 32;

/** Finds the branches that the next two characters do not rule out. */
class Selector {
  readonly #count: number;
  /** For each word of branches, the bits for each slot of the first character, and then for each of the second. */
  readonly #table: Int32Array;

  constructor(branches: Node[], { rest }: Context, stopsAtCaptures: boolean) {
    this.#count = branches.length;
    const table = (this.#table = new Int32Array(2 * SLOTS * Math.ceil(branches.length / WORD)));
    branches.forEach((node, index) => {
      const first = 2 * SLOTS * Math.floor(index / WORD);
      const second = first + SLOTS;
      const bit = 1 << (index % WORD);
      const known = visitPrefix({ node, rest }, 2, stopsAtCaptures, (set, offsets) => {
        if (offsets & 1) mark(table, first, set, bit);
        if (offsets & 2) mark(table, second, set, bit);
      });
      for (let at = first + known * SLOTS; at < second + SLOTS; at++) table[at] |= bit;
      table[first + SURROGATE] |= bit;
      table[second + SURROGATE] |= bit;
    });
  }

  /** The first such branch from `index` on; or the number of branches. */
  viable(subject: string, at: number, index: number): number {
    const first = at < subject.length ? slotOf(subject.charCodeAt(at)) : SURROGATE;
    const second = at + 1 < subject.length && first !== SURROGATE ? slotOf(subject.charCodeAt(at + 1)) : SURROGATE;
    for (let from = index; from < this.#count; from = (from | (WORD - 1)) + 1) {
      const base = 2 * SLOTS * (from >> 5);
      const bits = (this.#table[base + first] & this.#table[base + SLOTS + second]) >> from;
      if (bits !== 0) return from + 31 - Math.clz32(bits & -bits);
    }
    return this.#count;
  }
}
