import { MAX_NESTING } from '../limits';
import { isAccept, type Node, type Text } from '../syntax/tree';
import { foldsOneToOne, spellings } from '../unicode/folding';

/** How many characters a node can match. */
export interface Width {
  min: number;
  max: number;
  /** The fewest after which `(*ACCEPT)` can end it early. */
  early: number;
}

const exactly = (count: number): Width => ({ min: count, max: count, early: Infinity });
const UNKNOWN: Width = { min: 0, max: Infinity, early: Infinity };

/** A group is at most five nodes deep, so only a chain of calls goes further than this. */
const MAX_DEPTH = 6 * MAX_NESTING;

const known = new WeakMap<Node, Width>();

export function widthOf(node: Node, depth = 0): Width {
  if (depth > MAX_DEPTH) return UNKNOWN;
  // Most nodes take less time to measure than to look up.
  return node.kind === 'capture' ? remembered(node, depth) : measure(node, depth + 1);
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
  const inner = (child: Node) => widthOf(child, depth);
  switch (node.kind) {
    case 'text':
      return measureText(node);
    case 'set':
      return exactly(1);
    case 'sequence':
      return node.items.map(inner).reduce(then, exactly(0));
    case 'choice':
      return node.branches.map(inner).reduce(either);
    case 'conditional':
      if (node.test.kind === 'captured' && node.test.groups.length === 0) return exactly(0);
      return either(inner(node.yes), inner(node.no));
    case 'capture':
    case 'atomic':
      return inner(node.body);
    case 'repeat': {
      const { min, max, early } = inner(node.body);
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
  if (!folding) return exactly([...text].length);
  const ways = spellings(text, folding);
  const fewest = new Array<number>(ways.length + 1).fill(0);
  for (let at = ways.length - 1; at >= 0; at--)
    fewest[at] = 1 + Math.min(...ways[at].map((way) => fewest[at + way.length]));
  return { ...exactly(ways.length), min: fewest[0] };
}

function then(a: Width, b: Width): Width {
  return { min: a.min + b.min, max: a.max + b.max, early: Math.min(a.early, a.min + b.early) };
}

function either(a: Width, b: Width): Width {
  return { min: Math.min(a.min, b.min), max: Math.max(a.max, b.max), early: Math.min(a.early, b.early) };
}
