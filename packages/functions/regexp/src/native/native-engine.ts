import { openingRun, opensAtAnyWord, opensWith } from '../analysis/openings';
import { widthOf } from '../analysis/width';
import { endOf, type Engine, type Found, namedGroups } from '../engine';
import { FREE_PROPERTIES, PROPERTY_COST, SEARCH_COST } from '../compile-costs';
import { Matcher } from '../matcher/matcher';
import { LiteralFilter } from '../prefilter/literal-filter';
import { bestLiterals } from '../prefilter/required-literals';
import { itemsOf, type Node, sequence, type Tree } from '../syntax/tree';
import type { CharSet } from '../unicode/char-set';
import { posixClass } from '../unicode/classes';
import { after, before, splitsPair } from '../unicode/utf16';
import { type SafeLengths, safeLengthsOf } from './safe-lengths';
import { Translator } from './translator';
import { isProbeMatch, mayBeWide, PROBE } from './wide';

// A pattern is compiled to several RegExps, as they are needed. A variant is a sum of these bits.
/** The subject may have a character beyond Latin-1. */
const WIDE = 1;
const ENDS_IN_NEWLINE = 2;
/** The RegExp makes no attempt inside the run that the pattern opens with. */
const SKIPS_RUNS = 4;
/** The RegExp takes the character before the first word, which is twice as fast as looking behind at every position. */
const TAKES_GAP = 8;
/** The RegExp finds out by itself whether the subject is wide, which saves a second RegExp's call. */
const PROBES = 16;

const WORD = posixClass('word', false)!;

/** Runs a portable pattern as a RegExp, on subjects that are short enough for that to be safe. */
export class NativeEngine implements Engine {
  readonly resumes: boolean;
  readonly skips = false;
  readonly #tree: Tree;
  /** The plainest translation. Every variant numbers its groups as this one does. */
  readonly #layout: Translator;
  readonly #mindsWidth: boolean;
  readonly #mindsNewline: boolean;
  readonly #renumbers: boolean;
  /** The variant for the first match in a short subject, which is the case that has to be quickest. */
  readonly #quickest: number;
  /** The set of the run that the pattern opens with, such as that of `\w+`. */
  readonly #openingRun: CharSet | undefined;
  readonly #safeLengths: SafeLengths;
  readonly #literals: LiteralFilter;
  readonly #takesText: boolean;
  /** How much wide text the matcher is still to search, before a RegExp for it is worth compiling. */
  #wideDebt: number;
  readonly #searchers: (RegExp | undefined)[] = Array.from({ length: 2 * PROBES });
  /** The variants that also give each group's offsets. */
  readonly #locators: RegExp[] = [];
  #fallback: Matcher | undefined;

  constructor(tree: Tree) {
    const { root } = tree;
    this.#tree = tree;
    this.resumes = tree.kinds.has('resume');
    this.#layout = new Translator(root, { wide: false, endsInNewline: false });
    this.#mindsWidth = this.#layout.relies.wide;
    this.#mindsNewline = this.#layout.relies.endsInNewline;
    this.#renumbers = this.#layout.renumbers;
    this.#quickest = (this.#mindsWidth ? PROBES : 0) | (!this.#renumbers && opensAtAnyWord(root) ? TAKES_GAP : 0);
    this.#openingRun = openingRun(root, false);
    this.#safeLengths = safeLengthsOf(root, this.#layout.source, this.#openingRun !== undefined);
    const { min, max } = widthOf(root);
    // An anchored search that is quick anyway must not read the whole subject.
    const isBrief = (opensWith(root, 'resume') || opensWith(root, 'start')) && this.#safeLengths.isAlwaysQuick;
    this.#literals = new LiteralFilter(isBrief ? [] : bestLiterals(root), min);
    this.#takesText = max > 0;
    this.#wideDebt = (this.#layout.properties - FREE_PROPERTIES) * PROPERTY_COST;
  }

  first(subject: string): Found | null {
    if (subject.length > this.#safeLengths.unfiltered) return this.#search(subject, 0, false);
    return this.#exec(subject, 0, this.#quickest | this.#endingOf(subject));
  }

  next(subject: string, from: number, advance: boolean, isLatin1 = false): Found | null {
    // From the middle of a character, a RegExp would step back.
    if (!isLatin1 && splitsPair(subject, from)) return this.#matcher.next(subject, from, advance);
    const found = this.#search(subject, from, isLatin1);
    if (!advance || !found || endOf(found) > from) return found;
    // Perl goes back into the pattern for a longer match at the same place, which a RegExp cannot be asked to do.
    const longer = this.#takesText ? this.at(subject, from, true) : null;
    return longer ?? (this.resumes ? null : this.#search(subject, after(subject, from), isLatin1));
  }

  at(subject: string, start: number, advance: boolean): Found | null {
    return this.#matcher.at(subject, start, advance);
  }

  indicesOf(found: Found): NonNullable<Found['indices']> {
    if (found.indices) return found.indices;
    // Offsets make a RegExp several times slower, so the match is made again when they are wanted.
    const variant = this.#variantFor(found.input, found.index);
    const locator = (this.#locators[variant] ??= this.#compile(variant, 'dy'));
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

  #search(subject: string, from: number, isLatin1: boolean): Found | null {
    const { unfiltered, filtered } = this.#safeLengths;
    const length = subject.length - from;
    const variant = isLatin1 ? this.#endingOf(subject) : this.#variantFor(subject, from);
    if (length <= unfiltered) return this.#exec(subject, from, variant);
    if (length > filtered) return this.#matcher.next(subject, from, false);
    const start = this.#literals.skip(subject, from);
    if (start < 0 || (this.resumes && start > from)) return null;
    const run = this.#openingRun;
    if (!run) return this.#exec(subject, start, variant);
    // A search that begins inside a run must try its first place, which the RegExp would skip.
    const isInRun = start > 0 && run.contains(subject.codePointAt(before(subject, start))!);
    return (isInRun && this.at(subject, start, false)) || this.#exec(subject, start, variant | SKIPS_RUNS);
  }

  #exec(subject: string, from: number, variant: number): Found | null {
    if (variant & WIDE && this.#wideDebt > 0) {
      this.#wideDebt -= subject.length - from + SEARCH_COST;
      return this.#matcher.next(subject, from, false);
    }
    let found;
    try {
      const regexp = (this.#searchers[variant] ??= this.#compile(variant, this.resumes ? 'y' : 'g'));
      regexp.lastIndex = from;
      found = regexp.exec(subject);
    } catch {
      // The pattern is too large for the RegExp engine, or the subject too long for its stack.
      return this.#matcher.next(subject, from, false);
    }
    if (found === null) return null;
    if (variant & PROBES && isProbeMatch(found[0])) return this.#exec(subject, 0, WIDE | this.#endingOf(subject));
    return variant & (WIDE | TAKES_GAP) || this.#renumbers ? this.#mend(found, variant) : found;
  }

  #variantFor(subject: string, from: number): number {
    return (this.#mindsWidth && mayBeWide(subject, from) ? WIDE : 0) | this.#endingOf(subject);
  }

  #endingOf(subject: string): number {
    const { length } = subject;
    return this.#mindsNewline && length > 0 && subject.charCodeAt(length - 1) === 10 ? ENDS_IN_NEWLINE : 0;
  }

  #compile(variant: number, flags: string): RegExp {
    const subject = { wide: (variant & WIDE) > 0, endsInNewline: (variant & ENDS_IN_NEWLINE) > 0 };
    const items = [...itemsOf(this.#tree.root)];
    const oneOf = (set: CharSet): Node => ({ kind: 'set', set });
    if (variant & SKIPS_RUNS)
      items.unshift({ kind: 'look', behind: true, negated: true, body: oneOf(this.#openingRun!) });
    if (variant & TAKES_GAP)
      items[0] = { kind: 'choice', branches: [{ kind: 'anchor', anchor: 'start' }, oneOf(WORD.not())] };
    const { source } = variant === 0 ? this.#layout : new Translator(sequence(items), subject);
    return new RegExp(variant & PROBES ? `${PROBE}|${source}` : source, subject.wide ? `${flags}v` : flags);
  }

  /** Turns the RegExp's match into Perl's. */
  #mend(found: Found, variant: number): Found | null {
    // V8 tries between the halves of a character too.
    if (variant & WIDE && splitsPair(found.input, found.index))
      return this.#search(found.input, found.index + 1, false);
    if (variant & TAKES_GAP && !WORD.latin1[found[0].charCodeAt(0)]) dropStart(found, 1);
    if (!this.#renumbers) return found;
    const { numbers, keeps } = this.#layout;
    if (keeps) {
      found.began = found.index;
      dropStart(found, found[1].length);
    }
    for (let group = 1; group < numbers.length; group++) found[group] = found[numbers[group]];
    while (found.length > numbers.length) found.pop();
    return found;
  }
}

function dropStart(found: Found, length: number): void {
  found[0] = found[0].slice(length);
  found.index += length;
}
