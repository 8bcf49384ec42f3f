import { openingOf } from '../analysis/openings';
import { NEWLINE, type Path, visitPrefix } from '../analysis/prefix';
import { type Assertion, assertionOf } from '../matcher/assertions';
import type { CharSet } from '../unicode/char-set';
import { splitsPair } from '../unicode/utf16';
import { mark, slotOf, SLOTS, SURROGATE } from './slots';

/** Up to this many characters, a loop is quicker than a call of `indexOf`. */
export const SHORT = 16;

/**
 * What a character beyond U+FFFF gives in place of its bits. Offsets differ after it, so nothing there is ruled out.
 */
const UNKNOWN = -1;

/** Looks at the next few characters, and so rules out most of the places at which a path cannot match. */
export class PrefixFilter {
  /** For each slot, a bit for each offset at which such a character can stand. */
  readonly #table = new Uint8Array(SLOTS);
  /** The sets that rest on a Unicode property, with their offsets. The table has only their Latin-1 members. */
  readonly #unlisted: { set: CharSet; offsets: number }[] = [];
  /** For how many offsets the table is certain. */
  readonly #length: number;
  readonly #assertion: Assertion | undefined;
  readonly #opensLine: boolean;
  /** The word characters of Latin-1, if the path opens with `\b`. */
  readonly #word: Uint8Array | undefined;
  /** The first character, if there is only one that it can be. */
  readonly #initial: string | undefined;

  /** It looks at up to `depth` characters, which may be 8 at most. */
  constructor(path: Path, depth: number, stopsAtCaptures: boolean) {
    const table = this.#table;
    const initials = new Set<CharSet>();
    this.#length = visitPrefix(path, depth, stopsAtCaptures, (set, offsets) => {
      if (set.ranges) mark(table, 0, set, offsets);
      else this.#addUnlisted(set, offsets);
      if (offsets & 1 && initials.size < 2) initials.add(set);
    });
    const [code] = (this.#length > 0 && initials.size === 1 && [...initials][0].members(1)) || [];
    this.#initial = code < 0xd800 ? String.fromCharCode(code) : undefined;
    const opening = path && openingOf(path.node);
    this.#assertion = opening && assertionOf(opening);
    this.#opensLine = opening?.kind === 'anchor' && opening.anchor === 'lineStart';
    this.#word = opening?.kind === 'boundary' && !opening.negated ? opening.word.latin1 : undefined;
  }

  passes(subject: string, at: number): boolean {
    const length = this.#length;
    if (at + length > subject.length + 1) return false;
    for (let offset = 0; offset < length; offset++) {
      const bits = this.#bitsAt(subject, at + offset);
      if (bits === UNKNOWN) break;
      if (((bits >> offset) & 1) === 0) return false;
    }
    return this.#assertion === undefined || this.#assertion(subject, at);
  }

  /** Whether `first` can use `indexOf`. */
  get isQuick(): boolean {
    return this.#initial !== undefined;
  }

  /** The first place from `from` to `to` that passes, or -1. */
  first(subject: string, from: number, to: number): number {
    for (let at = from; at <= to; at++) {
      if (this.#opensLine && at > 0 && to - at > SHORT) {
        const offset = subject.slice(at - 1, to).indexOf('\n');
        at = offset < 0 ? -1 : at + offset;
      } else if (this.#initial !== undefined && to - at > SHORT) {
        const offset = subject.slice(at, to + 1).indexOf(this.#initial);
        at = offset < 0 ? to : at + offset;
      } else if (this.#length > 0) at = this.#scan(subject, at, to);
      if (at < 0 || at > to) break;
      if (this.passes(subject, at) && !splitsPair(subject, at)) return at;
    }
    return -1;
  }

  /** The last place from `from` to `to` that passes, or -1. */
  last(subject: string, from: number, to: number): number {
    const isOpen = this.#length === 0;
    for (let at = to; at >= from; at--) {
      if ((!isOpen && (this.#bitsAt(subject, at) & 1) === 0) || this.#lacksBoundary(subject, at)) continue;
      if (this.passes(subject, at) && !splitsPair(subject, at)) return at;
    }
    return -1;
  }

  /**
   * The shift-and algorithm, which reads each character once. Bit n of `alive` says that a match may have begun n
   * characters earlier.
   */
  #scan(subject: string, from: number, to: number): number {
    const last = this.#length - 1;
    const complete = 1 << last;
    let alive = 0;
    const end = Math.min(subject.length, to + last) + 1;
    for (let at = from; at < end; at++) {
      const bits = this.#bitsAt(subject, at);
      if (bits === UNKNOWN) return at - (32 - Math.clz32(alive));
      alive = ((alive << 1) | 1) & bits;
      if (alive & complete && !this.#lacksBoundary(subject, at - last)) return at - last;
    }
    return -1;
  }

  /** A bit for each offset at which the character at `at` can stand. */
  #bitsAt(subject: string, at: number): number {
    const unit = at < subject.length ? subject.charCodeAt(at) : NEWLINE;
    return unit < 256 ? this.#table[unit] : this.#bitsOfWide(unit);
  }

  #bitsOfWide(unit: number): number {
    const slot = slotOf(unit);
    if (slot === SURROGATE) return UNKNOWN;
    const unlisted = this.#unlisted;
    let bits = this.#table[slot];
    for (let index = 0; index < unlisted.length; index++) {
      if (unlisted[index].set.contains(unit)) bits |= unlisted[index].offsets;
    }
    return bits;
  }

  /** Whether the path opens with `\b`, and there is none here. */
  #lacksBoundary(subject: string, at: number): boolean {
    const word = this.#word;
    if (word === undefined || at === 0 || at >= subject.length) return false;
    const left = subject.charCodeAt(at - 1);
    const right = subject.charCodeAt(at);
    return (left | right) < 256 ? word[left] === word[right] : !this.#assertion!(subject, at);
  }

  #addUnlisted(set: CharSet, offsets: number): void {
    const { latin1 } = set;
    for (let code = 0; code < 256; code++) if (latin1[code] === 1) this.#table[code] |= offsets;
    const known = this.#unlisted.find((entry) => entry.set === set);
    if (known) known.offsets |= offsets;
    else this.#unlisted.push({ set, offsets });
  }
}
