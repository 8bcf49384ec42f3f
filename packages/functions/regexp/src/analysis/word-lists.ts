import { choice, contains, itemsOf, type Node, sequence, type Text } from '../syntax/tree';
import { foldsOneToOne, foldText } from '../unicode/folding';
import { splitsPair } from '../unicode/utf16';

/** Up to this many branches, it is as quick to try each. */
const FEW = 24;

/** A branch that opens with text, which is folded if it is caseless. */
interface Word {
  head: Text;
  tail: Node[];
}

/**
 * Branches that match as the given ones do, with those that begin alike gathered: `ab|c|ad` becomes `a(?:b|d)|c`.
 * Applied again to each inner choice, it makes of a long list of words what Perl makes of it, a trie.
 */
export function gathered(branches: Node[]): Node[] {
  if (branches.length <= FEW) return branches;
  const result: Node[] = [];
  // Words with different initials never match at one place, so they may change places. Other branches may not.
  const byInitial = new Map<number, Word[]>();
  let folding: Text['folding'];
  const flush = () => {
    for (const words of byInitial.values()) result.push(joined(words));
    byInitial.clear();
  };
  for (const branch of branches) {
    const word = wordOf(branch);
    if (!word || word.head.folding !== folding) flush();
    if (!word) {
      result.push(branch);
      continue;
    }
    folding = word.head.folding;
    const initial = word.head.text.codePointAt(0)!;
    if (!byInitial.has(initial)) byInitial.set(initial, []);
    byInitial.get(initial)!.push(word);
  }
  flush();
  return result.length === 1 && result[0].kind === 'choice' ? branches : result;
}

function wordOf(branch: Node): Word | undefined {
  const [head, ...tail] = itemsOf(branch);
  if (head?.kind !== 'text' || contains(branch, ({ kind }) => kind === 'capture' || kind === 'verb')) return undefined;
  return { head: head.folding ? { ...head, text: foldText(head.text, head.folding) } : head, tail };
}

function joined(words: Word[]): Node {
  const [{ head: first }] = words;
  const texts = words.map(({ head }) => head.text);
  let length = 0;
  while (words.length > 1 && length < first.text.length && texts.every((text) => text[length] === first.text[length])) {
    length++;
  }
  while (length > 0 && !texts.every((text) => canCut(text, length, first.folding !== undefined))) length--;
  const rests = words.map(({ head, tail }) =>
    sequence(head.text.length > length ? [{ ...head, text: head.text.slice(length) }, ...tail] : tail),
  );
  return length === 0 ? choice(rests) : sequence([{ ...first, text: first.text.slice(0, length) }, choice(rests)]);
}

/** Not between the halves of a character, nor between letters that one character may match, as `ß` does `ss`. */
function canCut(text: string, at: number, caseless: boolean): boolean {
  return !splitsPair(text, at) && (!caseless || at === text.length || foldsOneToOne(text.slice(at - 1, at + 1)));
}
