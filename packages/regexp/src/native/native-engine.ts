import { findLandmark, type Landmark, landmarksOf, opensWith, searchableLandmarks } from '../analysis/landmarks';
import { openingRun, opensAtAnyWord } from '../analysis/openings';
import { widthOf } from '../analysis/width';
import { longestWithin, worstCase } from '../analysis/worst-case';
import { endOf, type Engine, type Found, namedGroups } from '../engine';
import { Matcher } from '../matcher/matcher';
import { childrenOf, itemsOf, type Node, sequence, type Tree } from '../syntax/tree';
import type { CharSet } from '../unicode/char-set';
import { posixClass } from '../unicode/classes';
import { after, before, splitsPair } from '../unicode/utf16';
import { Translator } from './translator';
import { isProbeMatch, LONG, mayBeWide, PROBE } from './wide';

// A pattern has a RegExp for each mix of these that it meets.
const WIDE = 1;
const ENDS_IN_NEWLINE = 2;
/** It makes no attempt inside the run that the pattern opens with. */
const SKIPS_RUNS = 4;
/** It takes the character before the first word, which is twice as fast as looking behind at every position. */
const TAKES_GAP = 8;
/** It finds out by itself that a subject is wide, which saves a call. */
const PROBES = 16;

/** Each `?` or `|` may double the work, as in `a?a?a?b`. This many cannot add up to much. */
const FEW_CHOICES = 14;

const MAX_LENGTH = 2 ** 30;

const WORD = posixClass('word', false)!;

/** A search that takes no more steps than this, at worst, is quicker than any check of its subject. */
const TRIFLING_STEPS = 20_000;

/** A search that may take more is left to the matcher, which does not try a place twice and can be stopped. */
const MAX_NATIVE_STEPS = 2_000_000;

/** Runs a portable pattern as a RegExp, on subjects that are short enough for that to be safe. */
export class NativeEngine implements Engine {
  readonly resumes: boolean;
  readonly skips = false;
  readonly #tree: Tree;
  readonly #layout: Translator;
  readonly #mindsWidth: boolean;
  readonly #mindsNewline: boolean;
  readonly #renumbers: boolean;
  /** The variant for the first match in a short subject, which is the case that has to be quickest. */
  readonly #quickest: number;
  /** The lengths up to which a subject needs no check, and up to which a RegExp may search it. */
  readonly #short: number;
  readonly #safe: number;
  readonly #shortest: number;
  readonly #takesText: boolean;
  readonly #landmarks: Landmark[];
  readonly #run: CharSet | undefined;
  readonly #searchers: (RegExp | undefined)[] = Array.from({ length: 2 * PROBES });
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
    this.#run = openingRun(root);
    const cost = worstCase(root, false);
    const choices = choicesIn(root);
    this.#short = choices > FEW_CHOICES ? 0 : Math.min(LONG - 1, longestWithin(cost, TRIFLING_STEPS));
    this.#safe = Math.min(MAX_LENGTH, longestWithin(this.#run ? worstCase(root, true) : cost, MAX_NATIVE_STEPS));
    this.#shortest = widthOf(root).min;
    this.#takesText = widthOf(root).max > 0;
    // An anchored search that is quick anyway must not read the whole subject.
    const isQuick = (this.resumes || opensWith(root, 'start')) && this.#safe === MAX_LENGTH && choices <= FEW_CHOICES;
    this.#landmarks = isQuick ? [] : searchableLandmarks(landmarksOf(root));
  }

  first(subject: string): Found | null {
    if (subject.length > this.#short) return this.#search(subject, 0);
    return this.#exec(subject, 0, this.#quickest | this.#endingOf(subject));
  }

  next(subject: string, from: number, advance: boolean): Found | null {
    const found = this.#search(subject, from);
    if (!advance || !found || endOf(found) > from) return found;
    // Perl goes back into the pattern for a longer match at the same place, which a RegExp cannot be asked to do.
    const longer = this.#takesText ? this.at(subject, from, true) : null;
    return longer ?? (this.resumes ? null : this.#search(subject, after(subject, from)));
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

  #search(subject: string, from: number): Found | null {
    const length = subject.length - from;
    if (length <= this.#short) return this.#exec(subject, from, this.#variantFor(subject, from));
    if (length > this.#safe) return this.#matcher.next(subject, from, false);
    if (length < this.#shortest) return null;
    for (const landmark of this.#landmarks) if (findLandmark(landmark, subject, from) < 0) return null;
    let variant = this.#variantFor(subject, from);
    if (this.#run) {
      // A search that begins inside a run must try its first place, which the RegExp would skip.
      const isInRun = from > 0 && this.#run.contains(subject.codePointAt(before(subject, from))!);
      const found = isInRun ? this.at(subject, from, false) : null;
      if (found) return found;
      variant |= SKIPS_RUNS;
    }
    return this.#exec(subject, from, variant);
  }

  #exec(subject: string, from: number, variant: number): Found | null {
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
    if (variant & SKIPS_RUNS) items.unshift({ kind: 'look', behind: true, negated: true, body: oneOf(this.#run!) });
    if (variant & TAKES_GAP)
      items[0] = { kind: 'choice', branches: [{ kind: 'anchor', anchor: 'start' }, oneOf(WORD.not())] };
    const { source } = variant === 0 ? this.#layout : new Translator(sequence(items), subject);
    return new RegExp(variant & PROBES ? `${PROBE}|${source}` : source, subject.wide ? `${flags}v` : flags);
  }

  /** Turns the RegExp's match into Perl's. */
  #mend(found: Found, variant: number): Found | null {
    // V8 tries between the halves of a character too.
    if (variant & WIDE && splitsPair(found.input, found.index)) return this.#search(found.input, found.index + 1);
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

function choicesIn(node: Node): number {
  const own = node.kind === 'choice' || (node.kind === 'repeat' && node.min < node.max && node.max < Infinity);
  return childrenOf(node).reduce((sum, child) => sum + choicesIn(child), Number(own));
}

function dropStart(found: Found, length: number): void {
  found[0] = found[0].slice(length);
  found.index += length;
}
