import { contains, itemsOf, type Node } from '../syntax/tree';
import { CharSet } from '../unicode/char-set';
import { posixClass } from '../unicode/classes';
import { edgeOfItems } from './edges';

/** The kinds of node that can tell where a match began, or how many attempts were made. */
const OBSERVANT = new Set<Node['kind']>(['backref', 'call', 'code', 'conditional', 'verb']);

/**
 * The set of the run that a pattern opens with, as `\s+$` does. Where an attempt fails at the start of such a run it
 * fails all through it, and a search that does not know so takes quadratic time. With `entersLoops`, the run may open
 * the first round of a loop, as in `(\w+::)+`.
 */
export function openingRun(root: Node, entersLoops: boolean): CharSet | undefined {
  const runOf = (node: Node | undefined): CharSet | undefined => {
    if (node?.kind === 'sequence') return runOf(node.items[0]);
    if (node?.kind === 'capture') return runOf(node.body);
    if (node?.kind !== 'repeat') return undefined;
    const { body, min, max } = node;
    const set = max === Infinity ? asSet(body.kind === 'capture' ? body.body : body) : undefined;
    return set ?? (entersLoops && min > 0 ? runOf(body) : undefined);
  };
  const run = runOf(root);
  return run && contains(root, ({ kind }) => OBSERVANT.has(kind)) ? undefined : run;
}

/** The set that a node of exactly one character matches. */
export function asSet(node: Node): CharSet | undefined {
  if (node.kind === 'set') return node.set;
  if (node.kind === 'choice') {
    const sets = node.branches.map(asSet);
    return sets.every((set) => set !== undefined) ? CharSet.union(sets) : undefined;
  }
  if (node.kind !== 'text' || node.text.length > 1) return undefined;
  return node.folding ? undefined : CharSet.single(node.text.charCodeAt(0));
}

/** Whether the sets are there, and plainly hold nothing but characters of the Unicode `word`. */
export function areWithin(sets: CharSet[] | undefined, word: CharSet): boolean {
  const digit = posixClass('digit', false);
  return sets?.every((set) => set === word || set === digit || set.members(256)?.every(word.has)) ?? false;
}

/** Whether a pattern opens as `\b\w+` does: at the start of a word, with no literal text to search for. */
export function opensAtAnyWord(root: Node): boolean {
  const [opening, ...rest] = itemsOf(root);
  if (opening?.kind !== 'boundary' || opening.negated || opening.word !== posixClass('word', false)) return false;
  const first = edgeOfItems(rest, 'first');
  return areWithin(first, opening.word) && first!.some((set) => set === opening.word || !set.members(8));
}

/** The node that every match begins with. */
export function openingOf(node: Node): Node | undefined {
  if (node.kind === 'sequence') return node.items.length > 0 ? openingOf(node.items[0]) : undefined;
  return node.kind === 'capture' || node.kind === 'atomic' ? openingOf(node.body) : node;
}

/** The first part of the node, looking into groups and past anchors and `\b`. */
export function headOf(node: Node): Node | undefined {
  if (node.kind === 'capture') return headOf(node.body);
  if (node.kind !== 'sequence') return node;
  const first = node.items.find(({ kind }) => kind !== 'anchor' && kind !== 'boundary');
  return first && headOf(first);
}

/** The exact text that every match begins with, or `''`. */
export function literalPrefixOf(root: Node): string {
  const head = headOf(root);
  return head?.kind === 'text' && !head.folding ? head.text : '';
}

/** Whether every match begins with this anchor. */
export function opensWith(root: Node, anchor: 'start' | 'resume'): boolean {
  const opening = openingOf(root);
  if (opening?.kind === 'choice') return opening.branches.every((branch) => opensWith(branch, anchor));
  return opening?.kind === 'anchor' && opening.anchor === anchor;
}
