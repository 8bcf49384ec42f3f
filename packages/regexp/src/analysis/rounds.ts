import { contains, type Node, type Repeat } from '../syntax/tree';
import { hasEffect } from './prefix';
import { widthOf } from './width';

const mayDifferByRound = (node: Node) => hasEffect(node) || node.kind === 'backref' || node.kind === 'conditional';

/** The loop, or one round of it if its body takes no text, as in `(?=a){100}`: every round would do the same. */
export function withoutIdleRounds(loop: Repeat): Repeat {
  const isIdle = loop.max > 1 && widthOf(loop.body).max === 0 && !contains(loop.body, mayDifferByRound);
  return isIdle ? { ...loop, min: Math.min(loop.min, 1), max: 1 } : loop;
}
