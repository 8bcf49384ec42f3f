import { choice, type Node, sequence, type Text } from '../syntax/tree';
import { type Spelling, spellings } from '../unicode/folding';

/** The ways to spell a run such as "ssssssss" grow exponentially, so a longer one is left to the matcher. */
const LONGEST_TANGLE = 7;

/** Caseless text as the sets that match it, since JavaScript's /i knows no `ß` for `ss` and cannot be switched off. */
export function spellOut(node: Text): Node | undefined {
  if (!node.folding) return node;
  const ways = spellings(node.text, node.folding);
  const parts = [];
  for (let start = 0, end = 1; start < ways.length; start = end++) {
    for (let at = start; at < end; at++) end = Math.max(end, at + ways[at].at(-1)!.length);
    if (end - start > LONGEST_TANGLE) return undefined;
    parts.push(everyWay(ways.slice(start, end)));
  }
  return sequence(parts);
}

function everyWay(ways: Spelling[][]): Node {
  if (ways.length === 0) return sequence([]);
  return choice(ways[0].map(({ set, length }) => sequence([{ kind: 'set', set }, everyWay(ways.slice(length))])));
}
