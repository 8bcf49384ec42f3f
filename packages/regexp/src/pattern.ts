import { landmarksOf, opensWith } from './analysis/landmarks';
import { badArgument, subjectOf } from './arguments';
import type { Engine } from './engine';
import { Matcher } from './matcher/matcher';
import { NativeEngine } from './native/native-engine';
import { isPortable } from './native/portability';
import { type Flags, spellFlags } from './syntax/flags';
import { Parser } from './syntax/parser';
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

  constructor(source: string, flags: Flags, embedded: ReadonlyMap<number, Embedded>) {
    const scanner = new Scanner(source, flags);
    this.source = source;
    this.flags = spellFlags(flags);
    this.#embedded = embedded;
    this.#tree = new Parser(scanner, embedded).parse();
    this.#endsInComment = scanner.endsInComment;
  }

  /** What runs a pattern. It is chosen on first use, since many patterns are only ever interpolated. */
  static engineOf(pattern: Pattern): Engine {
    return (pattern.#engine ??= new (isPortable(pattern.#tree) ? NativeEngine : Matcher)(pattern.#tree));
  }

  /** The functions and tokens in a pattern, by the numbers that stand for them in its source. */
  static embeddedIn(pattern: Pattern): ReadonlyMap<number, Embedded> {
    return pattern.#embedded;
  }

  /** Whether it runs as a native RegExp, and not on the backtracking matcher. */
  get native(): boolean {
    return Pattern.engineOf(this) instanceof NativeEngine;
  }

  /** Whether it has a function or a token in it, so that its source alone cannot make it again. */
  get embeds(): boolean {
    return this.#embedded.size > 0;
  }

  /** Whether the subject matches, from `pos` on if that is given. Unlike `match`, it leaves `lastMatch` alone. */
  test(subject: string, pos = 0): boolean {
    const engine = Pattern.engineOf(this);
    const text = subjectOf('test', subject);
    if (!Number.isInteger(pos) || pos < 0) badArgument('test', 'pos', 'a whole number of 0 or more', pos);
    return (pos === 0 ? engine.first(text) : engine.next(text, pos, false)) !== null;
  }

  /** Texts that a subject cannot match without. An index of many patterns can go by them. */
  requiredTexts(): RequiredText[] {
    const { root } = this.#tree;
    const isAnchored = opensWith(root, 'start');
    return landmarksOf(root).map(({ text, offset }) => ({ text, atStart: isAnchored && offset === 0 }));
  }

  /** As Perl prints it: `(?^i:source)`. */
  toString(): string {
    return `(?^${this.flags}:${this.source}${this.#endsInComment ? '\n' : ''})`;
  }
}
