import { landmarksOf, longestExact } from '../analysis/landmarks';
import { widthOf } from '../analysis/width';
import { endOf, type Engine, type Found, namedGroups } from '../engine';
import { Matcher } from '../matcher/matcher';
import { isResume, itemsOf, type Tree } from '../syntax/tree';
import { after, splitsPair } from '../unicode/utf16';
import { Translator } from './translator';

const WIDE = 1;
const ENDS_IN_NEWLINE = 2;

/** From this length on, a subject is worth remembering, and worth a look for the text that a match must hold. */
const LONG = 1024;

// V8 answers this at once for a string that it holds as bytes, and reads any other.
const BEYOND_LATIN1 = /[^\0-\xff]/;
let lastLong = { subject: '', isWide: false };

function isWide(subject: string): boolean {
  if (subject.length < LONG) return BEYOND_LATIN1.test(subject);
  lastLong = { subject, isWide: subject === lastLong.subject ? lastLong.isWide : BEYOND_LATIN1.test(subject) };
  return lastLong.isWide;
}

/** Runs a portable pattern as a RegExp: one for each kind of subject that it meets. */
export class NativeEngine implements Engine {
  readonly resumes: boolean;
  readonly #tree: Tree;
  readonly #layout: Translator;
  readonly #mindsWidth: boolean;
  readonly #mindsNewline: boolean;
  readonly #renumbers: boolean;
  readonly #landmark: string | undefined;
  readonly #searchers: (RegExp | undefined)[] = [undefined, undefined, undefined, undefined];
  readonly #locators: RegExp[] = [];
  #fallback: Matcher | undefined;

  constructor(tree: Tree) {
    const [opening] = itemsOf(tree.root);
    this.#tree = tree;
    this.resumes = opening !== undefined && isResume(opening);
    this.#layout = new Translator(tree.root, { wide: false, endsInNewline: false });
    this.#mindsWidth = this.#layout.relies.wide;
    this.#mindsNewline = this.#layout.relies.endsInNewline;
    this.#renumbers = this.#layout.renumbers;
    const isAnchored = this.resumes || this.#layout.source.startsWith('^');
    this.#landmark = isAnchored ? undefined : longestExact(landmarksOf(tree.root))?.text;
  }

  first(subject: string): Found | null {
    return this.#search(subject, 0);
  }

  next(subject: string, from: number, advance: boolean): Found | null {
    const found = this.#search(subject, from);
    if (!advance || !found || endOf(found) > from) return found;
    // Perl goes back into the pattern for a longer match at the same place, which a RegExp cannot be asked to do.
    const longer = widthOf(this.#tree.root).max > 0 ? this.#matcher.advancingAt(subject, from) : null;
    return longer ?? (this.resumes ? null : this.#search(subject, after(subject, from)));
  }

  indicesOf(found: Found): NonNullable<Found['indices']> {
    if (found.indices) return found.indices;
    // Offsets make a RegExp several times slower, so the match is made again when they are wanted.
    const kind = this.#kindOf(found.input);
    const locator = (this.#locators[kind] ??= this.#compile(kind, 'dy'));
    locator.lastIndex = found.began ?? found.index;
    const { indices } = locator.exec(found.input)!;
    return (found.indices = this.#layout.numbers.map((at) => (at ? indices![at] : [found.index, endOf(found)])));
  }

  groupsOf(found: Found): Record<string, string> {
    return namedGroups(found, this.#tree.names);
  }

  get #matcher(): Matcher {
    return (this.#fallback ??= new Matcher(this.#tree));
  }

  #kindOf(subject: string): number {
    const kind = this.#mindsWidth && isWide(subject) ? WIDE : 0;
    const { length } = subject;
    return this.#mindsNewline && length > 0 && subject.charCodeAt(length - 1) === 10 ? kind | ENDS_IN_NEWLINE : kind;
  }

  #compile(kind: number, flags: string): RegExp {
    const subject = { wide: (kind & WIDE) > 0, endsInNewline: (kind & ENDS_IN_NEWLINE) > 0 };
    const { source } = kind === 0 ? this.#layout : new Translator(this.#tree.root, subject);
    return new RegExp(source, subject.wide ? `${flags}v` : flags);
  }

  #search(subject: string, from: number): Found | null {
    if (subject.length >= LONG && this.#landmark && !subject.includes(this.#landmark, from)) return null;
    const kind = this.#kindOf(subject);
    let found;
    try {
      const regexp = (this.#searchers[kind] ??= this.#compile(kind, this.resumes ? 'y' : 'g'));
      regexp.lastIndex = from;
      found = regexp.exec(subject);
    } catch {
      // The pattern is too large for the RegExp engine, or the subject too long for its stack.
      return this.#matcher.next(subject, from, false);
    }
    if (found === null) return null;
    // V8 tries between the halves of a character too.
    if (kind & WIDE && splitsPair(subject, found.index)) return this.#search(subject, found.index + 1);
    return this.#renumbers ? renumber(found, this.#layout) : found;
  }
}

/** The match with Perl's groups alone, and without what `\K` leaves out. */
function renumber(raw: RegExpExecArray, { numbers, keeps }: Translator): Found {
  const skipped = keeps ? raw[1].length : 0;
  const found = [raw[0].slice(skipped)] as Found;
  for (let group = 1; group < numbers.length; group++) found.push(raw[numbers[group]]);
  found.index = raw.index + skipped;
  found.input = raw.input;
  found.began = raw.index;
  return found;
}
