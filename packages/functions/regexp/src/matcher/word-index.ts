import { headOf } from '../analysis/openings';
import type { Node, Text } from '../syntax/tree';
import { foldText } from '../unicode/folding';
import { Trie } from './trie';

/** A list of up to this many branches gains nothing from an index. */
const SHORT_LIST = 100;

/** If more branches than this open with the same text, or with none, the texts tell too little. */
const MOST_ALIKE = 24;

/** If the branches are a long list of words, the trie of the texts that they open with. */
export function wordIndexOf(branches: Node[]): Trie | undefined {
  if (branches.length <= SHORT_LIST) return undefined;
  const heads = branches.map(headOf).map((head): Text | undefined => (head?.kind === 'text' ? head : undefined));
  // Whatever matches in its own case, or under /aa, matches under full folding too.
  const isFolded = heads.some((head) => head?.folding);
  const texts = heads.map((head) => (head && isFolded ? foldText(head.text, 'full') : (head?.text ?? '')));
  const trie = new Trie(texts, isFolded);
  return trie.mostAlike <= MOST_ALIKE ? trie : undefined;
}
