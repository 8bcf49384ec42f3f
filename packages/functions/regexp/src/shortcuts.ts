import { isAscii } from '@perltie/text/internal';
import { canBeEmpty } from './analysis/width';
import { Translator } from './native/translator';
import { contains, type Node } from './syntax/tree';
import type { CharSet } from './unicode/char-set';

/** What is so simple about a pattern in steady use that a function can do less than a full search. */
export class Shortcuts {
  /** Whether each match is one or more characters of ASCII. The pattern then finds the same in a text as in its bytes. */
  readonly takesOnlyAscii: boolean;
  /** The one text that the pattern matches, if there is only one and it is ASCII. */
  readonly onlyText: string | undefined;
  /** For a pattern that is one text, one class or a run of one class: a RegExp with /g that finds the same. */
  readonly #plain: RegExp | undefined;
  readonly #fitsEverySubject: boolean;

  constructor(root: Node, readsBytes: boolean) {
    this.takesOnlyAscii = !contains(root, mayLookPastAscii) && !canBeEmpty(root);
    this.onlyText = this.takesOnlyAscii && root.kind === 'text' && !root.folding ? root.text : undefined;
    const translation = isPlain(root) ? new Translator(root, { wide: false, endsInNewline: false }) : undefined;
    this.#plain = translation && new RegExp(translation.source, 'g');
    this.#fitsEverySubject = this.takesOnlyAscii || !(readsBytes || translation?.relies.wide);
  }

  /** A RegExp to give to this subject's own `split` or `replace`, which are twice as quick as a loop of searches. */
  plainFor(subject: string): RegExp | undefined {
    return this.#plain && (this.#fitsEverySubject || isAscii(subject)) ? this.#plain : undefined;
  }
}

/** A longer text is not worth a RegExp, and may be too large for one. */
const LONGEST_PLAIN_TEXT = 100;

function isPlain(node: Node): boolean {
  if (node.kind !== 'repeat') return isLetters(node);
  const { body, min, max, lazy } = node;
  const isOneLetter = body.kind === 'set' || (body.kind === 'text' && body.text.length === 1);
  return min === 1 && max === Infinity && !lazy && isOneLetter && isLetters(body);
}

function isLetters(node: Node): boolean {
  return node.kind === 'set' || (node.kind === 'text' && !node.folding && node.text.length <= LONGEST_PLAIN_TEXT);
}

const ONLY_JOINING = new Set<Node['kind']>(['sequence', 'choice', 'capture', 'repeat', 'atomic', 'look', 'anchor']);

function mayLookPastAscii(node: Node): boolean {
  if (node.kind === 'text') return !isAscii(node.text) || (node.folding ?? 'ascii') !== 'ascii';
  if (node.kind === 'set') return !isWithinAscii(node.set);
  if (node.kind === 'boundary') return !isWithinAscii(node.word);
  return !ONLY_JOINING.has(node.kind);
}

function isWithinAscii({ ranges }: CharSet): boolean {
  return ranges?.every(([, high]) => high < 0x80) ?? false;
}
