import { contains, type Node, type Repeat } from '../syntax/tree';
import { CharSet } from '../unicode/char-set';
import { ANY } from '../unicode/classes';
import { alphabetOf, areDisjoint, edgeOf } from './edges';
import { lastFallible } from './endings';
import { areWithin, opensWith } from './openings';
import { NEWLINE } from './prefix';
import { canBeEmpty, widthOf } from './width';

/** On n characters, plain backtracking may take `factor * n ** degree / factorial(degree)` steps. */
export interface Cost {
  degree: number;
  factor: number;
}

/** A part that the match has gone through. */
interface Passed {
  sets: CharSet[];
  /** Whether it takes at least one character. */
  isSolid: boolean;
  /** For `\b`, the characters of a word. A loop of them that comes next starts only where a run does. */
  word?: CharSet;
  /** For a loop, in how many ways the match can come out of it. */
  ways?: Cost;
}

const ONCE: Cost = { degree: 0, factor: 1 };

/** A loop with fewer counts than this to choose from is not counted. */
const FEW_COUNTS = 8;

/** How far back to look for a loop that can take the same text. */
const MEMORY = 50;

const TYPICAL_LENGTH = 1000;
const stepsAt = ({ degree, factor }: Cost) => factor * TYPICAL_LENGTH ** degree;
const dearer = (a: Cost, b: Cost) => (stepsAt(b) > stepsAt(a) ? b : a);

/**
 * What a search that fails may cost. Loops multiply where they can take the same text, as in `.* .*=`, and the search
 * for a start is such a loop too. With `skipsRuns`, no attempt starts inside the run that the pattern opens with.
 */
export function worstCase(root: Node, skipsRuns: boolean): Cost {
  const isAnchored = opensWith(root, 'start') || opensWith(root, 'resume');
  let worst = isAnchored || skipsRuns ? ONCE : { degree: 1, factor: 1 };
  const groupWidths = new Map<number, number>();

  /** `trail` is what came before, and gains the node. If `isLast`, nothing after the node can fail. */
  function walk(node: Node, trail: Passed[], isLast: boolean): void {
    switch (node.kind) {
      case 'sequence': {
        const fallible = lastFallible(node.items);
        return node.items.forEach((item, index) => walk(item, trail, isLast && index >= fallible));
      }
      case 'capture':
        groupWidths.set(node.group, widthOf(node).max);
        return walk(node.body, trail, isLast);
      case 'atomic':
        return walk(node.body, trail, isLast);
      case 'look':
        return walk(node.body, trail.slice(-MEMORY), false);
      case 'repeat':
        return walkRepeat(node, trail, isLast);
      case 'choice': {
        const loops = node.branches.flatMap((branch) => loopsIn(branch, trail, isLast));
        if (!canBeEmpty(node)) trail.push({ sets: edgeOf(node, 'first'), isSolid: true });
        for (const loop of loops) trail.push(loop);
        return;
      }
      case 'backref': {
        const length = groupWidths.get(node.groups[0]) ?? Infinity;
        if (length >= FEW_COUNTS) enter([ANY], length, trail);
        return;
      }
      case 'anchor':
        if (node.anchor === 'lineStart') trail.push({ sets: [CharSet.single(NEWLINE)], isSolid: true });
        return;
      case 'boundary':
        if (!node.negated) trail.push({ sets: [], isSolid: false, word: node.word });
        return;
      case 'text':
      case 'set':
        closeLoop(trail, node);
        trail.push({ sets: edgeOf(node, 'last'), isSolid: true });
    }
  }

  /** A loop that is followed by a character that it cannot take, as in `\S+ `, has only one way out. */
  function closeLoop(trail: Passed[], next: Node): void {
    const loop = trail.at(-1)!;
    // The run that the pattern opens with also stands for the search for a start.
    const isStart = trail.length <= (skipsRuns ? 2 : 1);
    if (!loop.ways || isStart || !areDisjoint([loop.sets, edgeOf(next, 'first')])) return;
    trail[trail.length - 1] = { sets: loop.sets, isSolid: loop.isSolid };
  }

  /** The loops of a part that a match may go round. */
  function loopsIn(node: Node, trail: Passed[], isLast: boolean): Passed[] {
    if (!contains(node, (inner) => inner.kind === 'repeat' || inner.kind === 'backref')) return [];
    const own = trail.slice(-MEMORY);
    const { length } = own;
    walk(node, own, isLast);
    return own.slice(length).flatMap((part) => (part.ways ? { ...part, isSolid: false } : []));
  }

  function walkRepeat(node: Repeat, trail: Passed[], isLast: boolean): void {
    const { body, min, max } = node;
    const isSolid = !canBeEmpty(node);
    if (max - min >= FEW_COUNTS) {
      loopsIn(body, trail, isLast && min === 0);
      const sets = alphabetOf(body);
      if (!isLast) trail.push({ sets, isSolid, ways: enter(sets, max - min, trail) });
      return;
    }
    if (isSolid) trail.push({ sets: edgeOf(body, 'first'), isSolid });
    for (let round = 0; round < Math.min(max, FEW_COUNTS) && stepsAt(worst) < Number.MAX_SAFE_INTEGER; round++) {
      const before = worst;
      for (const loop of loopsIn(body, trail, isLast && max === 1)) trail.push(loop);
      if (worst === before) break;
    }
  }

  /** In how many ways a match can leave a loop that has so many counts to choose from. It also raises `worst`. */
  function enter(sets: CharSet[], counts: number, trail: Passed[]): Cost {
    const times = ({ degree, factor }: Cost) =>
      counts > TYPICAL_LENGTH ? { degree: degree + 1, factor } : { degree, factor: factor * counts };
    let ways = times(ONCE);
    const word = trail.at(-1)?.word;
    let isReachable = !word || !areWithin(sets, word);
    for (const part of trail.slice(-MEMORY).reverse()) {
      const overlaps: boolean = isReachable && !areDisjoint([part.sets, sets]);
      if (part.ways) ways = dearer(ways, overlaps ? times(part.ways) : part.ways);
      isReachable &&= overlaps || !part.isSolid;
    }
    worst = dearer(worst, ways);
    return ways;
  }

  walk(root, [{ sets: [ANY], isSolid: false, ways: worst }], true);
  return worst;
}

/** A cost that grows with the length, by no more than this a character, is no risk at any length. */
const HARMLESS_FACTOR = 32;

/** The length up to which a search of this cost takes no more than `steps`. */
export function longestWithin({ degree, factor }: Cost, steps: number): number {
  if (degree === 0) return factor <= steps ? Infinity : 0;
  if (degree === 1 && factor <= HARMLESS_FACTOR) return Infinity;
  let power = steps / factor;
  for (let count = 2; count <= Math.min(degree, 20); count++) power *= count;
  return Math.floor(power ** (1 / degree));
}
