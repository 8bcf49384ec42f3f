import { childrenOf, type Node } from '../syntax/tree';
import { NOT_NEWLINE } from '../unicode/classes';
import { asSet } from './openings';

/** The index of the last of the items that can fail, or -1. A match never backtracks from those after it. */
export function lastFallible(items: Node[]): number {
  return items.findLastIndex((item, index) => !cannotFail(item) && !endsLine(items, index));
}

/** Whether the item is the `$` of a last `.*$` under /m, which always gets there. */
function endsLine(items: Node[], index: number): boolean {
  const [before, item] = [items[index - 1], items[index]];
  if (index < items.length - 1 || item.kind !== 'anchor' || item.anchor !== 'lineEnd') return false;
  const loop = before?.kind === 'capture' ? before.body : before;
  return loop?.kind === 'repeat' && loop.max === Infinity && asSet(loop.body) === NOT_NEWLINE;
}

function cannotFail(node: Node): boolean {
  if (node.kind === 'repeat') return node.min === 0;
  return (node.kind === 'capture' || node.kind === 'sequence') && childrenOf(node).every(cannotFail);
}
