import { canBeEmpty } from '../../analysis/width';
import { childrenOf, EMPTY, type Node, sizeOf } from '../../syntax/tree';
import { hasJoiner } from '../../unicode/breaks/clusters';
import { CharSet, codesOf } from '../../unicode/char-set';
import { ANY, CASED } from '../../unicode/classes';
import { mayFoldToSeveral, withOtherCases } from '../../unicode/folding';
import { anyCluster, one, plainCluster } from './lookarounds';

/**
 * A pattern made only of sets, sequences, choices, loops, atomic groups, lookaheads, and lookbehinds of rows of sets.
 * It matches wherever the original pattern does, and perhaps in more places.
 */
export interface Approximation {
  node: Node;
  /** Whether it matches only there, and in the same order. Only then can it be negated, or made atomic. */
  isExact: boolean;
  /** How many nodes it has, with each round of a counted loop written out. */
  size: number;
}

/** Stands for an assertion that the DFA cannot test, and so always passes. */
export const NO_TEST: Approximation = { node: EMPTY, isExact: false, size: 1 };

export const exactly = (node: Node): Approximation => ({ node, isExact: true, size: sizeOf(node) });
export const loosely = (node: Node): Approximation => ({ node, isExact: false, size: sizeOf(node) });

/** Stands for any text that the node might match. */
export function anyTextOf(node: Node, alphabet = ANY): Approximation {
  return loosely({ kind: 'repeat', min: canBeEmpty(node) ? 0 : 1, max: Infinity, lazy: false, body: one(alphabet) });
}

/** Sets that between them hold every character that the node can take, through any calls. */
export function setsIn(root: Node): CharSet[] {
  const sets: CharSet[] = [];
  const reached = new Set([root]);
  for (const node of reached) {
    if (node.kind === 'set') sets.push(node.set);
    else if (node.kind === 'text' && !node.folding) sets.push(CharSet.of(...codesOf(node.text)));
    else if (['text', 'backref', 'cluster', 'token'].includes(node.kind)) return [ANY];
    for (const inner of node.kind === 'call' ? [node.target] : childrenOf(node)) reached.add(inner);
  }
  return sets;
}

export function joined(parts: Approximation[], join: (nodes: Node[]) => Node): Approximation {
  return {
    node: join(parts.map(({ node }) => node)),
    isExact: parts.every(({ isExact }) => isExact),
    size: parts.reduce((sum, { size }) => sum + size, 1),
  };
}

/** `\X`. It is exact unless some character of the subject joins another, as an accent does. */
export function clusterIn(subject: string): Approximation {
  if (hasJoiner(subject)) return loosely(anyCluster());
  return exactly(subject.includes('\r\n') ? plainCluster() : one(ANY));
}

/** Whether some character folds to several, so that a text may be repeated at another length. */
export function hasLongFold(subject: string): boolean {
  return mayFoldToSeveral(subject) && subject.toLowerCase().toUpperCase().length > subject.length;
}

/** The other cases of characters beyond Latin-1 take long to find, so any character with case stands for them. */
export function inAnyCase(set: CharSet): CharSet {
  return set.ranges?.every(([, high]) => high < 0x100) ? withOtherCases(set, 'full') : set.or(CASED);
}
