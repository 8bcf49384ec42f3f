import { contains, type Node, type Repeat } from '../syntax/tree';
import { widthOf } from './width';

/** Whether Perl assumes, without looking inside, that the node may match text. */
function isOpaque(node: Node): boolean {
  if (node.kind === 'conditional') return node.test.kind === 'captured' && node.test.groups.length === 0;
  return node.kind === 'call' || node.kind === 'token';
}

/**
 * The loop, or one round of it if its body takes no text, as in `(?=a){100}`. Perl too goes round no more than once.
 */
export function withoutIdleRounds(loop: Repeat): Repeat {
  const isIdle = loop.max > 1 && widthOf(loop.body).max === 0 && !contains(loop.body, isOpaque);
  return isIdle ? { ...loop, min: Math.min(loop.min, 1), max: 1 } : loop;
}
