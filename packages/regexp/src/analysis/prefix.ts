import { contains, isCapture, type Node, type Repeat, type Text } from '../syntax/tree';
import { CharSet } from '../unicode/char-set';
import { caselessSet, type Folding, foldsOneToOne, spellings } from '../unicode/folding';
import { after } from '../unicode/utf16';

/** The nodes that a match goes through next, as far as they are known. */
export type Path = { readonly node: Node; readonly rest: Path } | undefined;

/** Is told that a character of the set may stand at some offsets: bit 0 is the first character, bit 1 the second. */
export type Visit = (set: CharSet, offsets: number) => void;

/** How many rounds of loops, and calls, are followed. */
const MAX_DETOURS = 100;

/** Whether a failed attempt that went through the node can leave a trace. */
export const hasEffect = ({ kind }: Node): boolean => kind === 'verb' || kind === 'code' || kind === 'token';

/**
 * Finds which characters can stand at each of the first `depth` offsets of a match of the path, and returns for how
 * many offsets that is certain. It looks past nothing that has an effect, nor with `stopsAtCaptures` past a capture.
 */
export function visitPrefix(path: Path, depth: number, stopsAtCaptures: boolean, visit: Visit): number {
  let wanted = (1 << depth) - 1;
  let detours = 0;
  const calls: Node[] = [];

  /** Anything may come from the lowest of the offsets on. */
  function giveUp(offsets: number): number {
    wanted &= (offsets & -offsets) - 1;
    return 0;
  }

  /** Takes the offsets at which the node may begin, and returns those at which it may end. */
  function walk(node: Node, given: number): number {
    let offsets = given & wanted;
    if (offsets === 0) return 0;
    switch (node.kind) {
      case 'set':
        visit(node.set, offsets);
        return offsets << 1;
      case 'text':
        return walkText(node, offsets);
      case 'sequence':
        for (let at = 0; at < node.items.length && offsets & wanted; at++) offsets = walk(node.items[at], offsets);
        return offsets;
      case 'choice':
        return node.branches.reduce((ends, branch) => ends | walk(branch, offsets), 0);
      case 'capture':
        return stopsAtCaptures ? giveUp(walk(node.body, offsets)) : walk(node.body, offsets);
      case 'atomic':
        return walk(node.body, offsets);
      case 'repeat':
        return walkRepeat(node, offsets);
      case 'call':
        return walkCall(node.target, offsets);
      case 'look':
        return contains(node, leavesTrace) ? giveUp(offsets) : offsets;
      case 'anchor':
      case 'boundary':
      case 'break':
      case 'keep':
        return offsets;
      default:
        return giveUp(offsets);
    }
  }

  const leavesTrace = (node: Node) => hasEffect(node) || node.kind === 'call' || (stopsAtCaptures && isCapture(node));

  /** A group that calls itself is not followed round, so that an endless recursion is still met and reported. */
  function walkCall(target: Node, offsets: number): number {
    if (calls.includes(target) || ++detours > MAX_DETOURS) return giveUp(offsets);
    calls.push(target);
    const ends = walk(target, offsets);
    calls.pop();
    return ends;
  }

  function walkRepeat({ body, min, max }: Repeat, given: number): number {
    let ends = min === 0 ? given : 0;
    let offsets = given;
    for (let count = 1; count <= max && offsets & wanted; count++) {
      if (count > 1 && ++detours > MAX_DETOURS) return giveUp(offsets) | ends;
      offsets = walk(body, offsets);
      if (count < min) continue;
      offsets &= ~ends;
      ends |= offsets;
    }
    return ends;
  }

  function walkText(node: Text, given: number): number {
    const { text, folding } = node;
    if (folding && !foldsOneToOne(text.slice(0, depth + 1))) return walkSpellings(text, folding, given);
    let offsets = given;
    for (let at = 0; at < text.length && offsets & wanted; at = after(text, at)) {
      const code = text.codePointAt(at)!;
      visit(folding ? caselessSet(code, folding) : CharSet.single(code), offsets & wanted);
      offsets <<= 1;
    }
    return offsets;
  }

  function walkSpellings(text: string, folding: Folding, offsets: number): number {
    // A character folds to three at most, of two units at most, so the place of this cut is out of reach.
    const ways = spellings(text.slice(0, 6 * depth + 6), folding);
    const reached = [offsets];
    for (let at = 0; at < ways.length; at++) {
      const here = reached[at] & wanted;
      if (here === 0) continue;
      for (const { set, length } of ways[at]) {
        visit(set, here);
        reached[at + length] |= here << 1;
      }
    }
    return reached[ways.length] ?? 0;
  }

  let offsets = 1;
  for (let part = path; part && offsets & wanted; part = part.rest) offsets = walk(part.node, offsets);
  giveUp(offsets);
  return 32 - Math.clz32(wanted);
}
