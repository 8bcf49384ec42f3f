import { plainLandmarks } from './analysis/landmarks';
import { opensWith } from './analysis/openings';
import { badArgument, subjectOf } from './arguments';
import { COMPILE_COST, COMPILE_COST_PER_CHARACTER, SEARCH_COST, SMALL } from './compile-costs';
import type { Engine } from './engine';
import { Matcher } from './matcher/matcher';
import { NativeEngine } from './native/native-engine';
import { isPortable } from './native/portability';
import { type Flags, spellFlags } from './syntax/flags';
import { PatternParser } from './syntax/parser';
import { Scanner } from './syntax/scanner';
import type { Embedded, Tree } from './syntax/tree';

/** Text that every subject of a pattern holds, in some case or other. */
export interface RequiredText {
  text: string;
  /** Whether the subject begins with it. */
  atStart: boolean;
}

/** A compiled Perl pattern, as `qr` returns it. */
export class Pattern {
  /** The pattern after interpolation. */
  readonly source: string;
  /** Its modifiers, in Perl's order. */
  readonly flags: string;
  readonly #embedded: ReadonlyMap<number, Embedded>;
  readonly #tree: Tree;
  readonly #endsInComment: boolean;
  #engine: Engine | undefined;
  /** Until the engine is settled: the matcher that stands in, and how much it has searched. */
  #matcher: Matcher | undefined;
  #searched = 0;

  constructor(source: string, flags: Flags, embedded: ReadonlyMap<number, Embedded>) {
    const scanner = new Scanner(source, flags);
    this.source = source;
    this.flags = spellFlags(flags);
    this.#embedded = embedded;
    this.#tree = new PatternParser(scanner, embedded).parse();
    this.#endsInComment = scanner.endsInComment;
  }

  /**
   * What runs a pattern on a subject of this length. A RegExp takes long to compile, and most patterns of a script run
   * only a few times, so the matcher runs a pattern until that has cost about as much as compiling it would.
   */
  static engineOf(pattern: Pattern, length = 0): Engine {
    return pattern.#engine ?? pattern.#engineOnTrial(length);
  }

  #engineOnTrial(length: number): Engine {
    const size = this.source.length;
    this.#searched += length + SEARCH_COST;
    if (size + length < SMALL || this.#searched > COMPILE_COST + COMPILE_COST_PER_CHARACTER * size)
      return this.#settle();
    return (this.#matcher ??= new Matcher(this.#tree));
  }

  #settle(): Engine {
    const tree = this.#tree;
    this.#engine ??= isPortable(tree) ? new NativeEngine(tree) : (this.#matcher ?? new Matcher(tree));
    this.#matcher = undefined;
    return this.#engine;
  }

  /** The functions and tokens in a pattern, by the numbers that stand for them in its source. */
  static embeddedIn(pattern: Pattern): ReadonlyMap<number, Embedded> {
    return pattern.#embedded;
  }

  /** Whether a native RegExp can run it. If not, it always runs on the backtracking matcher. */
  get native(): boolean {
    return this.#settle() instanceof NativeEngine;
  }

  /** Whether it has a function or a token in it, so that its source alone cannot make it again. */
  get embeds(): boolean {
    return this.#embedded.size > 0;
  }

  /** Whether the subject matches, from `pos` on if that is given. Unlike `match`, it leaves `lastMatch` alone. */
  test(subject: string, pos = 0): boolean {
    const text = subjectOf('test', subject);
    if (!Number.isInteger(pos) || pos < 0) badArgument('test', 'pos', 'a whole number of 0 or more', pos);
    const engine = Pattern.engineOf(this, Math.max(0, text.length - pos));
    if (pos === 0) return engine.first(text) !== null;
    if (pos > text.length) return false;
    return (engine instanceof Matcher ? engine.around(text, pos) : engine.next(text, pos, false)) !== null;
  }

  /** Texts that a subject cannot match without. An index of many patterns can go by them. */
  requiredTexts(): RequiredText[] {
    const { root } = this.#tree;
    const isAnchored = opensWith(root, 'start');
    return plainLandmarks(root).map(({ text, max }) => ({ text, atStart: isAnchored && max === 0 }));
  }

  /** As Perl prints it: `(?^i:source)`. */
  toString(): string {
    return `(?^${this.flags}:${this.source}${this.#endsInComment ? '\n' : ''})`;
  }
}
