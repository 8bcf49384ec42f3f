import { type Anchor, contains, isCapture, type Node, type Repeat, type Text } from '../syntax/tree';
import { CharSet } from '../unicode/char-set';
import { caselessSet, type Folding, foldsOneToOne, LONGEST_FOLD, spellings } from '../unicode/folding';
import { after } from '../unicode/utf16';

/** The nodes that a match goes through next, as far as they are known. */
export type Path = { readonly node: Node; readonly rest: Path } | undefined;

/** Called for a set whose characters may stand at some offsets: bit 0 is the first character, bit 1 the second. */
export type Visit = (set: CharSet, offsets: number) => void;

/** A prefix takes the end of the subject for one more newline, so that `$` is a character like any other. */
export const NEWLINE = 10;

const isEndAnchor = (anchor: Anchor) => anchor === 'end' || anchor === 'lastLineEnd' || anchor === 'lineEnd';

/** How many rounds of loops, and calls, are followed. */
const MAX_DETOURS = 100;

/** In a longer list than this, nearly any letter can stand at each offset, so only the first two are looked at. */
const MANY_BRANCHES = 500;

/** Whether a failed attempt that went through the node may leave a trace. A call may lead to any node. */
export const hasEffect = ({ kind }: Node): boolean =>
  kind === 'verb' || kind === 'code' || kind === 'token' || kind === 'call';

const hasEffectOrCaptures = (node: Node) => hasEffect(node) || isCapture(node);

/**
 * Finds which characters can stand at each of the first `depth` offsets of a match of the path, and returns for how
 * many offsets that is certain. It looks past nothing that has an effect, nor with `stopsAtCaptures` past a capture.
 */
export function visitPrefix(path: Path, depth: number, stopsAtCaptures: boolean, visit: Visit): number {
  const walker = new Walker(depth, stopsAtCaptures, visit);
  let offsets = 1;
  for (let part = path; part && offsets & walker.wanted; part = part.rest) offsets = walker.walk(part.node, offsets);
  walker.giveUp(offsets);
  return 32 - Math.clz32(walker.wanted);
}

class Walker {
  /** A bit for each offset at which the possible characters can still be known. */
  wanted: number;
  readonly #depth: number;
  readonly #stopsAtCaptures: boolean;
  readonly #visit: Visit;
  readonly #calls: Node[] = [];
  #detours = 0;

  constructor(depth: number, stopsAtCaptures: boolean, visit: Visit) {
    this.wanted = (1 << depth) - 1;
    this.#depth = depth;
    this.#stopsAtCaptures = stopsAtCaptures;
    this.#visit = visit;
  }

  /** Records that any character may stand at the lowest of these offsets, and at all later ones. */
  giveUp(offsets: number): number {
    this.wanted &= (offsets & -offsets) - 1;
    return 0;
  }

  /** Takes the offsets at which the node may begin, and returns those at which it may end. */
  walk(node: Node, given: number): number {
    let offsets = given & this.wanted;
    if (offsets === 0) return 0;
    switch (node.kind) {
      case 'set':
        this.#visit(node.set, offsets);
        return offsets << 1;
      case 'text':
        return this.#text(node, offsets);
      case 'sequence':
        for (let at = 0; at < node.items.length && offsets !== 0; at++) offsets = this.walk(node.items[at], offsets);
        return offsets;
      case 'choice': {
        if (node.branches.length > MANY_BRANCHES) this.giveUp(offsets << 2);
        let ends = 0;
        for (let at = 0; at < node.branches.length; at++) ends |= this.walk(node.branches[at], offsets);
        return ends;
      }
      case 'capture':
        offsets = this.walk(node.body, offsets);
        return this.#stopsAtCaptures ? this.giveUp(offsets) : offsets;
      case 'atomic':
        return this.walk(node.body, offsets);
      case 'repeat':
        return this.#repeat(node, offsets);
      case 'call':
        return this.#call(node.target, offsets);
      case 'look':
        return contains(node, this.#stopsAtCaptures ? hasEffectOrCaptures : hasEffect) ? this.giveUp(offsets) : offsets;
      case 'keep':
        return this.#stopsAtCaptures ? this.giveUp(offsets) : offsets;
      case 'anchor':
        if (!isEndAnchor(node.anchor)) return offsets;
        this.#visit(CharSet.single(NEWLINE), offsets);
        return this.giveUp(offsets << 1);
      case 'boundary':
      case 'break':
        return offsets;
      default:
        return this.giveUp(offsets);
    }
  }

  /** A group that calls itself is not followed round, so that an endless recursion is still met and reported. */
  #call(target: Node, offsets: number): number {
    if (this.#calls.includes(target) || ++this.#detours > MAX_DETOURS) return this.giveUp(offsets);
    this.#calls.push(target);
    const ends = this.walk(target, offsets);
    this.#calls.pop();
    return ends;
  }

  #repeat({ body, min, max }: Repeat, given: number): number {
    let ends = min === 0 ? given : 0;
    let offsets = given;
    for (let count = 1; count <= max && offsets & this.wanted; count++) {
      if (count > 1 && ++this.#detours > MAX_DETOURS) return this.giveUp(offsets) | ends;
      offsets = this.walk(body, offsets);
      if (count < min) continue;
      offsets &= ~ends;
      ends |= offsets;
    }
    return ends;
  }

  #text({ text, folding }: Text, given: number): number {
    if (folding && !foldsOneToOne(text.slice(0, this.#depth + 1))) return this.#spellings(text, folding, given);
    let offsets = given;
    for (let at = 0; at < text.length && offsets !== 0; at = after(text, at)) {
      const code = text.codePointAt(at)!;
      this.#visit(folding ? caselessSet(code, folding) : CharSet.single(code), offsets);
      offsets = (offsets << 1) & this.wanted;
    }
    return offsets;
  }

  #spellings(text: string, folding: Folding, offsets: number): number {
    // A character takes two units at most, so the place of this cut is out of reach.
    const ways = spellings(text.slice(0, 2 * LONGEST_FOLD * (this.#depth + 1)), folding);
    const reached = new Array<number>(ways.length + 1).fill(0);
    reached[0] = offsets;
    for (let at = 0; at < ways.length; at++) {
      const here = reached[at] & this.wanted;
      if (here === 0) continue;
      for (const { set, length } of ways[at]) {
        this.#visit(set, here);
        reached[at + length] |= here << 1;
      }
    }
    return reached[ways.length];
  }
}
