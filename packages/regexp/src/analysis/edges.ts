import { childrenOf, type Node } from '../syntax/tree';
import { CharSet, codesOf } from '../unicode/char-set';
import { ANY } from '../unicode/classes';
import { spellings } from '../unicode/folding';
import { canBeEmpty } from './width';

export type Side = 'first' | 'last';

/** Sets that between them hold every character with which a match of the node can begin, or end. */
export function edgeOf(node: Node, side: Side): CharSet[] {
  switch (node.kind) {
    case 'set':
      return [node.set];
    case 'text': {
      if (!node.folding) return [CharSet.of(codesOf(node.text).at(side === 'first' ? 0 : -1)!)];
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

/** The same for items that are listed from that side inward; `undefined` if all of them can be empty. */
export function edgeOfItems(items: Node[], side: Side): CharSet[] | undefined {
  const solid = items.findIndex((item) => !canBeEmpty(item));
  return solid < 0 ? undefined : items.slice(0, solid + 1).flatMap((item) => edgeOf(item, side));
}
