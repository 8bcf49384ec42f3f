import { byteLength, mended, sliceBytes, textOf } from '@perltie/text/internal';
import { endOf, type Found, type Reader } from './engine';

/**
 * A successful match: `$&`, then `$1`, `$2` and so on. A group that took no part is `undefined`, though its type says
 * `string`, as that of a native match does. Nothing beyond the texts is worked out until it is read.
 */
export class Match extends Array<string> {
  readonly #found: Found;
  readonly #reader: Reader;

  /** `map`, `slice` and the like make plain arrays. */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  constructor(found: Found, reader: Reader) {
    // With an argument, Array's constructor takes a path that is four times slower.
    super();
    this.#found = found;
    this.#reader = reader;
    const isBytes = found.searched === 'bytes';
    for (let group = 0; group < found.length; group++)
      this[group] = isBytes ? textIn(found, found[group]) : found[group];
  }

  /** `%+`: the named groups. */
  get groups(): Record<string, string> {
    const found = this.#found;
    if (found.groups) return found.groups;
    const groups = this.#reader.groupsOf(found);
    for (const name in groups) groups[name] = textIn(found, groups[name]);
    return (found.groups = groups);
  }

  /** `` $` ``: the text before the match. */
  get prematch(): string {
    return textIn(this.#found, this.#found.input.slice(0, this.#found.index));
  }

  /** `$'`: the text after the match. */
  get postmatch(): string {
    const found = this.#found;
    // `sliceBytes` keeps a loop of `$text = $'` linear.
    if (found.subject) return sliceBytes(found.subject, endOf(found), Infinity);
    return textIn(found, found.input.slice(endOf(found)));
  }

  /** `$-[group]`: where the match or a group starts, as an index into the subject or, in `perltie/script`, its bytes. */
  start(group?: 0): number;
  start(group: number): number | undefined;
  start(group = 0): number | undefined {
    const found = this.#found;
    const index = group === 0 ? found.index : this.#reader.indicesOf(found)[group]?.[0];
    return index && found.searched === 'text' ? byteLength(found.input.slice(0, index)) : index;
  }

  /** `$+[group]`: where the match or a group ends. */
  end(group?: 0): number;
  end(group: number): number | undefined;
  end(group = 0): number | undefined {
    const start = this.start(group);
    return start === undefined ? undefined : start + this.#found[group].length;
  }
}

/** A piece of what the engine searched, as text. A group that took no part stays `undefined`. */
export function textIn(found: Found, piece: string): string {
  if (!found.searched || !piece) return piece;
  return found.searched === 'bytes' ? textOf(piece) : mended(piece);
}
