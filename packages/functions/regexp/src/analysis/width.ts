import { MAX_NESTING } from '../limits';
import { isAccept, type Node, type Text } from '../syntax/tree';
import { foldsOneToOne, type Spelling, spellings } from '../unicode/folding';

/** How many characters a node can match. */
export interface Width {
  min: number;
  max: number;
  /** The fewest after which `(*ACCEPT)` can end it early. */
  early: number;
}

const exactly = (count: number): Width => ({ min: count, max: count, early: Infinity });
const ONE = exactly(1);
const UNKNOWN: Width = { min: 0, max: Infinity, early: Infinity };

/** A group is at most five nodes deep, so only a chain of calls goes further than this. */
const MAX_DEPTH = 6 * MAX_NESTING;

const known = new WeakMap<Node, Width>();

export function widthOf(node: Node, depth = 0): Width {
  if (depth > MAX_DEPTH) return UNKNOWN;
  // Most nodes take less time to measure than to look up.
  const isLarge = node.kind === 'capture' || (node.kind === 'choice' && node.branches.length > 4);
  return isLarge ? remembered(node, depth) : measure(node, depth + 1);
}

function remembered(node: Node, depth: number): Width {
  let width = known.get(node);
  if (!width) {
    // What a call finds if it comes round to this node again.
    known.set(node, UNKNOWN);
    known.set(node, (width = measure(node, depth + 1)));
  }
  return width;
}

export function canBeEmpty(node: Node): boolean {
  const { min, early } = widthOf(node);
  return min === 0 || early === 0;
}

function measure(node: Node, depth: number): Width {
  switch (node.kind) {
    case 'text':
      return measureText(node);
    case 'set':
      return ONE;
    case 'sequence':
      return measureSequence(node.items, depth);
    case 'choice':
      return measureChoice(node.branches, depth);
    case 'conditional':
      if (node.test.kind === 'captured' && node.test.groups.length === 0) return exactly(0);
      return measureChoice([node.yes, node.no], depth);
    case 'capture':
    case 'atomic':
      return widthOf(node.body, depth);
    case 'repeat': {
      const { min, max, early } = widthOf(node.body, depth);
      return { min: min * node.min, max: max && (node.max * max || (max === Infinity ? max : 0)), early };
    }
    case 'call': {
      const { min, max, early } = remembered(node.target, depth);
      return { min: Math.min(min, early), max, early: Infinity };
    }
    case 'cluster':
      return { ...UNKNOWN, min: 1 };
    case 'backref':
    case 'token':
      return UNKNOWN;
    default:
      return isAccept(node) ? { min: 0, max: 0, early: 0 } : exactly(0);
  }
}

function measureText({ text, folding }: Text): Width {
  if (foldsOneToOne(text)) return exactly(text.length);
  return folding ? measureSpellings(spellings(text, folding)) : exactly([...text].length);
}

function measureSpellings(ways: Spelling[][]): Width {
  const fewest = new Array<number>(ways.length + 1).fill(0);
  for (let at = ways.length - 1; at >= 0; at--) {
    fewest[at] = Infinity;
    for (const { length } of ways[at]) fewest[at] = Math.min(fewest[at], 1 + fewest[at + length]);
  }
  return { min: fewest[0], max: ways.length, early: Infinity };
}

function measureSequence(items: Node[], depth: number): Width {
  const sum = exactly(0);
  for (let at = 0; at < items.length; at++) {
    const { min, max, early } = widthOf(items[at], depth);
    sum.early = Math.min(sum.early, sum.min + early);
    sum.min += min;
    sum.max += max;
  }
  return sum;
}

function measureChoice(branches: Node[], depth: number): Width {
  const any = { min: Infinity, max: 0, early: Infinity };
  for (let at = 0; at < branches.length; at++) {
    const { min, max, early } = widthOf(branches[at], depth);
    any.min = Math.min(any.min, min);
    any.max = Math.max(any.max, max);
    any.early = Math.min(any.early, early);
  }
  return any;
}
