import { mayExplode } from '../analysis/ambiguity';
import { canBeEmpty } from '../analysis/width';
import { isResume, itemsOf, type Node, type Tree } from '../syntax/tree';
import { spellOut } from '../analysis/caseless';

/**
 * Where a node stands, as far as captures go. JavaScript forgets a capture at each round of a loop and at each
 * backtrack. Perl keeps the last one, and even keeps one from a failed attempt at a lookaround or an atomic group.
 */
interface Place {
  /** In a loop, an atomic group or a lookahead, the two languages agree only on a group that always takes part. */
  enclosed: boolean;
  /** The two languages may disagree on any group here. */
  barred: boolean;
  /** JavaScript matches a lookbehind from right to left. */
  backward: boolean;
}

/** Whether a native RegExp gives Perl's answer on every subject, and in good time. */
export function isPortable({ root }: Tree): boolean {
  const seen = new Map<number, Node>();

  /** A back reference is as empty as its group. */
  const mayTakeNothing = (node: Node) => canBeEmpty((node.kind === 'backref' && seen.get(node.groups[0])) || node);

  /** `certain` holds the groups that must be set on reaching the node, and gains those that the node must set. */
  function check(node: Node, place: Place, certain: Set<number>): boolean {
    const enclosed = { ...place, enclosed: true };
    const optional = { ...place, barred: place.barred || place.enclosed };
    switch (node.kind) {
      case 'set':
      case 'boundary':
        return true;
      case 'text':
        return spellOut(node) !== undefined;
      case 'anchor':
        return !isResume(node);
      case 'sequence':
        return node.items.every((item) => check(item, place, certain));
      case 'choice':
        return node.branches.every((branch) => check(branch, optional, new Set(certain)));
      case 'capture':
        if (place.barred || seen.has(node.group) || !check(node.body, place, certain)) return false;
        seen.set(node.group, node);
        certain.add(node.group);
        return true;
      case 'repeat': {
        // JavaScript rejects a round that matches nothing, where Perl takes it and leaves the loop.
        if (node.max > 1 && mayTakeNothing(node.body)) return false;
        const inside = { ...(node.min === 0 ? optional : place), enclosed: place.enclosed || node.max > 1 };
        return check(node.body, inside, node.min === 0 ? new Set(certain) : certain);
      }
      case 'atomic':
        return !place.backward && check(node.body, enclosed, certain);
      case 'look': {
        const barred = place.barred || node.negated || node.behind;
        return check(node.body, { ...enclosed, barred, backward: node.behind }, certain);
      }
      case 'backref':
        // In JavaScript a reference to an unset group matches, and /i folds only one character to one.
        return !node.folding && node.groups.length === 1 && certain.has(node.groups[0]);
      default:
        return false;
    }
  }

  const items = itemsOf(root).filter((item, index) => item.kind !== 'keep' && !(index === 0 && isResume(item)));
  const top = { enclosed: false, barred: false, backward: false };
  return check({ kind: 'sequence', items }, top, new Set()) && !mayExplode(root);
}
