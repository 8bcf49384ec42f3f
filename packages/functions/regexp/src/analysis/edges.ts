import { childrenOf, type Node } from '../syntax/tree';
import { CharSet, codesOf } from '../unicode/char-set';
import { ANY } from '../unicode/classes';
import { spellings } from '../unicode/folding';
import { canBeEmpty } from './width';

/** Sets are compared on all of Latin-1, and on some letters, digits, marks, spaces and symbols from beyond it. */
const WIDE_PROBES = codesOf('ĀāΩωЖжא٣क\u0301\u2003\u2028—€あア中한😀𝒜');

export type Side = 'first' | 'last';

/** Sets that between them hold every character with which a match of the node can begin, or end. */
export function edgeOf(node: Node, side: Side): CharSet[] {
  switch (node.kind) {
    case 'set':
      return [node.set];
    case 'text': {
      if (!node.folding) return [CharSet.single(codesOf(node.text).at(side === 'first' ? 0 : -1)!)];
      const all = spellings(node.text, node.folding);
      const ways =
        side === 'first' ? all[0] : all.flatMap((ways, at) => ways.filter((way) => at + way.length === all.length));
      return ways.map(({ set }) => set);
    }
    case 'sequence':
      return (
        edgeOfItems(side === 'first' ? node.items : node.items.toReversed(), side) ??
        node.items.flatMap((item) => edgeOf(item, side))
      );
    case 'look':
      return [];
    case 'conditional':
      return [node.yes, node.no].flatMap((branch) => edgeOf(branch, side));
    case 'backref':
    case 'call':
    case 'cluster':
    case 'token':
    case 'code':
      return [ANY];
    default:
      return childrenOf(node).flatMap((child) => edgeOf(child, side));
  }
}

/** `edgeOf` for items that are listed from that side inward; `undefined` if all of them can be empty. */
export function edgeOfItems(items: Node[], side: Side): CharSet[] | undefined {
  const solid = items.findIndex((item) => !canBeEmpty(item));
  return solid < 0 ? undefined : items.slice(0, solid + 1).flatMap((item) => edgeOf(item, side));
}

/** Whether no character seems to be in two of the groups. It may err, so it only ever chooses between engines. */
export function areDisjoint(given: CharSet[][]): boolean {
  const groups = given.map((group) => [...new Set(group)]);
  const sets = groups.flat();
  const isShared = (code: number) => {
    let holders = 0;
    for (const group of groups) holders += Number(holds(group, code));
    return holders > 1;
  };
  for (let code = 0; code < 256; code++) if (isShared(code)) return false;
  const ends = sets.flatMap(({ ranges }) => ranges?.map(([, high]) => high) ?? []);
  const probes = [...new Set(WIDE_PROBES.concat(ends.filter((code) => code >= 256)))];
  // A set that holds no probe might overlap with anything.
  return sets.every((set) => set.latin1.includes(1) || probes.some(set.has)) && !probes.some(isShared);
}

function holds(sets: CharSet[], code: number): boolean {
  for (const set of sets) if (set.contains(code)) return true;
  return false;
}

/** Sets that between them hold every character that the node can match. */
export function alphabetOf(node: Node): CharSet[] {
  if (node.kind === 'text') return [...node.text].flatMap((text) => edgeOf({ ...node, text }, 'first'));
  const children = node.kind === 'look' ? [] : childrenOf(node);
  return children.length > 0 ? children.flatMap(alphabetOf) : edgeOf(node, 'first');
}
