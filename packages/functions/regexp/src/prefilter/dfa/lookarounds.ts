// Anchors, `\b` and `\X`, written with sets and looks at the characters on either side.
import { NEWLINE } from '../../analysis/prefix';
import { type Anchor, choice, type Node, sequence } from '../../syntax/tree';
import { joiners } from '../../unicode/breaks/clusters';
import { CharSet } from '../../unicode/char-set';
import { ANY } from '../../unicode/classes';

export const one = (set: CharSet): Node => ({ kind: 'set', set });
export const behind = (set: CharSet, negated = false): Node => ({
  kind: 'look',
  behind: true,
  negated,
  body: one(set),
});
const ahead = (body: Node, negated = false): Node => ({ kind: 'look', behind: false, negated, body });

export function anchorAsLooks(anchor: Exclude<Anchor, 'resume'>): Node {
  const newline = CharSet.single(NEWLINE);
  const start = behind(ANY, true);
  const end = ahead(one(ANY), true);
  return {
    start,
    end,
    lastLineEnd: choice([end, ahead(sequence([one(newline), end]))]),
    lineStart: choice([start, sequence([behind(newline), ahead(one(ANY))])]),
    lineEnd: choice([end, ahead(one(newline))]),
  }[anchor];
}

export function boundaryAsLooks(word: CharSet, negated: boolean): Node {
  const afterWord = sequence([behind(word), ahead(one(word), !negated)]);
  const afterGap = sequence([behind(word, true), ahead(one(word), negated)]);
  return choice([afterWord, afterGap]);
}

/** `\X`, where no character joins another. */
export function plainCluster(): Node {
  const crlf = sequence([one(CharSet.single(0x0d)), one(CharSet.single(NEWLINE))]);
  return { kind: 'atomic', body: choice([crlf, one(ANY)]) };
}

/** At least what `\X` matches: a cluster goes on only at a character that joins, or after one. */
export function anyCluster(): Node {
  const more = choice([one(joiners()), sequence([behind(joiners()), one(ANY)])]);
  return sequence([plainCluster(), { kind: 'repeat', min: 0, max: Infinity, lazy: false, body: more }]);
}
