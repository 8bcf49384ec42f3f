import { LINE_BREAK } from '../syntax/escapes';
import { childrenOf, type Node } from '../syntax/tree';
import type { CharSet } from '../unicode/char-set';
import { areDisjoint, edgeOf } from './edges';
import { canBeEmpty } from './width';

/** An ambiguous body may be repeated this often, as in an IPv4 address, before it counts as a risk. */
const HARMLESS_ROUNDS = 4;

/**
 * Whether plain backtracking may take exponential time, because a loop can match the same text in several ways.
 * This only chooses the engine, so it may err, and it errs towards yes.
 */
export function mayExplode(node: Node, rounds = 1): boolean {
  if (node.kind === 'repeat' && node.max > 1 && !isDecisive(node.body, edgeOf(node.body, 'first'))) rounds *= node.max;
  return rounds > HARMLESS_ROUNDS || childrenOf(node).some((child) => mayExplode(child, rounds));
}

/** Whether the next character settles every choice in the node, given what may follow it. */
function isDecisive(node: Node, follow: CharSet[]): boolean {
  switch (node.kind) {
    case 'sequence':
      return node.items.toReversed().every((item) => {
        const decisive = isDecisive(item, follow);
        follow = ahead(item, follow);
        return decisive;
      });
    case 'choice':
      if (node === LINE_BREAK || areDistinctWords(node.branches)) return true;
      return (
        areDisjoint(node.branches.map((branch) => ahead(branch, follow))) &&
        node.branches.every((branch) => isDecisive(branch, follow))
      );
    case 'repeat': {
      const first = edgeOf(node.body, 'first');
      if (node.min < node.max && !areDisjoint([first, follow])) return false;
      return isDecisive(node.body, node.max > 1 ? first.concat(follow) : follow);
    }
    case 'capture':
      return isDecisive(node.body, follow);
    default:
      return true;
  }
}

function ahead(node: Node, follow: CharSet[]): CharSet[] {
  return canBeEmpty(node) ? [...new Set(edgeOf(node, 'first').concat(follow))] : edgeOf(node, 'first');
}

/** Whether the branches are plain texts, none of which begins another. */
function areDistinctWords(branches: Node[]): boolean {
  const words = branches.map((branch) => (branch.kind === 'text' ? branch.text.toUpperCase() : '')).sort();
  return words.every((word, index) => index === 0 || !word.startsWith(words[index - 1]));
}
