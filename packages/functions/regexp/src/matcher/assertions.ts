import { NEWLINE } from '../analysis/prefix';
import type { Anchor, Node } from '../syntax/tree';
import type { CharSet } from '../unicode/char-set';
import { before } from '../unicode/utf16';

/** A test of a place in the subject, which takes no text. */
export type Assertion = (subject: string, at: number) => boolean;

const ANCHORS: Record<Anchor, Assertion | undefined> = {
  start: (_, at) => at === 0,
  end: (subject, at) => at === subject.length,
  lastLineEnd: (subject, at) =>
    at === subject.length || (at === subject.length - 1 && subject.charCodeAt(at) === NEWLINE),
  lineStart: (subject, at) => at === 0 || (at < subject.length && subject.charCodeAt(at - 1) === NEWLINE),
  lineEnd: (subject, at) => at === subject.length || subject.charCodeAt(at) === NEWLINE,
  resume: undefined,
};

/** The test for `\b`, `\B`, or an anchor other than `\G`. */
export function assertionOf(node: Node): Assertion | undefined {
  if (node.kind === 'anchor') return ANCHORS[node.anchor];
  return node.kind === 'boundary' ? boundary(node.word, node.negated) : undefined;
}

function boundary(word: CharSet, negated: boolean): Assertion {
  const { latin1 } = word;
  return (subject, at) => {
    const left = at > 0 ? subject.charCodeAt(at - 1) : 0;
    const right = at < subject.length ? subject.charCodeAt(at) : 0;
    const followsWord = left < 256 ? latin1[left] === 1 : word.contains(subject.codePointAt(before(subject, at))!);
    const precedesWord = right < 256 ? latin1[right] === 1 : word.contains(subject.codePointAt(at)!);
    return (followsWord === precedesWord) === negated;
  };
}
