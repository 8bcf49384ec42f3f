import { bytesOf, LONG, mended, sliceBytes, textOf } from '@perltie/text/internal';
import { endOf, type Engine, type Found } from './engine';
import { isLongLatin1 } from './native/wide';
import { Pattern } from './pattern';
import { engineOf } from './qr';

/** One pattern at work on one subject. A pattern of bytes is shown the subject's bytes, and its offsets count those. */
export class Search {
  readonly engine: Engine;
  /** The subject as the engine sees it. */
  readonly letters: string;
  /** What `letters` is, where its offsets are not those of the subject's text and bytes alike. */
  readonly #searched: Found['searched'];
  /** The subject, if `letters` is its bytes. */
  readonly #encoded: string | undefined;
  #isLatin1: boolean | undefined;

  constructor(pattern: Pattern | RegExp, subject: string) {
    if (!(pattern instanceof Pattern && pattern.readsBytes)) this.letters = subject;
    else if (subject.length < LONG && Pattern.shortcutsOf(pattern)?.takesOnlyAscii) {
      // This spares a look at the bytes. In a long subject, each offset that is asked for would cost more than that.
      this.letters = mended(subject);
      this.#searched = 'text';
    } else {
      this.#encoded = subject;
      this.letters = bytesOf(subject);
      this.#searched = this.letters === subject ? undefined : 'bytes';
    }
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
    return this.#searched === 'bytes' ? textOf(piece) : piece;
  }

  /** The text from an offset to the end. */
  rest(from: number): string {
    return this.#encoded ? sliceBytes(this.#encoded, from, Infinity) : this.letters.slice(from);
  }

  #marked(found: Found | null): Found | null {
    if (found && this.#searched) found.searched = this.#searched;
    return found;
  }
}
