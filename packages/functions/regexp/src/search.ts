import { bytesOf, sliceBytes, textOf } from '@perltie/text/internal';
import { endOf, type Engine, type Found } from './engine';
import { isLongLatin1 } from './native/wide';
import { Pattern } from './pattern';
import { engineOf } from './qr';

/** One pattern at work on one subject. A pattern of bytes is shown the subject's bytes, and its offsets count those. */
export class Search {
  readonly engine: Engine;
  /** The subject as the engine sees it. */
  readonly letters: string;
  /** Whether `letters` is not the subject's own text, so that its pieces must be turned back. */
  readonly #isBytes: boolean;
  /** The subject, if the pattern reads its bytes. */
  readonly #encoded: string | undefined;
  #isLatin1: boolean | undefined;

  constructor(pattern: Pattern | RegExp, subject: string) {
    this.#encoded = pattern instanceof Pattern && pattern.readsBytes ? subject : undefined;
    this.letters = this.#encoded ? bytesOf(subject) : subject;
    this.#isBytes = this.letters !== subject;
    this.engine = engineOf(pattern, this.letters.length);
  }

  first(): Found | null {
    return this.#marked(this.engine.first(this.letters));
  }

  /** The first match from `from` on. With `advance`, it must also end beyond `from`. */
  next(from: number, advance: boolean): Found | null {
    this.#isLatin1 ??= isLongLatin1(this.letters);
    return this.#marked(this.engine.next(this.letters, from, advance, this.#isLatin1));
  }

  /** The match that `/g` finds after this one. */
  after(found: Found): Found | null {
    return this.next(endOf(found), found[0] === '');
  }

  /** The text between two offsets. */
  slice(from: number, to: number): string {
    const piece = this.letters.slice(from, to);
    return this.#isBytes ? textOf(piece) : piece;
  }

  /** The text from an offset to the end. */
  rest(from: number): string {
    return this.#encoded ? sliceBytes(this.#encoded, from, Infinity) : this.letters.slice(from);
  }

  #marked(found: Found | null): Found | null {
    return this.#isBytes ? markedAsBytes(found) : found;
  }
}

export function markedAsBytes(found: Found | null): Found | null {
  if (found) found.searched = 'bytes';
  return found;
}
