import { badArgument } from '@perltie/core/internal';
import { bytesOf, isAscii, mended } from '@perltie/text/internal';
import { opensWith } from './analysis/openings';
import { subjectOf } from './arguments';
import { embeddedInBytes } from './embedded';
import type { Engine } from './engine';
import { Matcher } from './matcher/matcher';
import { NativeEngine } from './native/native-engine';
import { requiredLiterals } from './prefilter/required-literals';
import { Shortcuts } from './shortcuts';
import { type Flags, spellFlags } from './syntax/flags';
import { PatternParser } from './syntax/parser';
import { Scanner } from './syntax/scanner';
import type { Embedded, Tree } from './syntax/tree';
import { Trial } from './trial';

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
  /** Whether it matches a subject's bytes, as one from `perltie/script` does, and not its characters. */
  readonly readsBytes: boolean;
  readonly #flags: Flags;
  readonly #embedded: ReadonlyMap<number, Embedded>;
  readonly #tree: Tree;
  readonly #endsInComment: boolean;
  /** The same source, read the other way: as characters if this reads bytes, and as bytes if not. */
  #twin: Pattern | undefined;
  #engine: Engine | undefined;
  #shortcuts: Shortcuts | undefined;
  /** What runs the pattern until it has been used enough to choose its engine. */
  #trial: Trial | undefined;

  constructor(source: string, flags: Flags, embedded: ReadonlyMap<number, Embedded>, readsBytes = false) {
    const scanner = new Scanner(source, flags, readsBytes);
    this.source = readsBytes ? mended(source) : source;
    // Characters have Unicode's rules anyway.
    this.flags = (readsBytes && flags.u ? 'u' : '') + spellFlags(flags);
    this.readsBytes = readsBytes;
    this.#flags = flags;
    this.#embedded = embedded;
    this.#tree = new PatternParser(scanner, readsBytes ? embeddedInBytes(embedded) : embedded).parse();
    this.#endsInComment = scanner.endsInComment;
  }

  get [Symbol.toStringTag](): string {
    return 'Pattern';
  }

  /**
   * The pattern as one that reads bytes, or characters.
   * @internal
   */
  static reading(pattern: Pattern, readsBytes: boolean): Pattern {
    if (pattern.readsBytes === readsBytes) return pattern;
    return (pattern.#twin ??= pattern.#makeTwin());
  }

  #makeTwin(): Pattern {
    // `\Q` puts a backslash before each byte of a character, which would keep them apart.
    const source = this.source.replace(/\\([\udc80-\udcff])|\\./gsu, (escape, byte?: string) => byte ?? escape);
    return new Pattern(mended(source), this.#flags, this.#embedded, !this.readsBytes);
  }

  /**
   * The engine for a subject of this many characters, or bytes if the pattern reads those.
   * @internal
   */
  static engineOf(pattern: Pattern, length = 0): Engine {
    return pattern.#engine ?? pattern.#engineOnTrial(length);
  }

  #engineOnTrial(length: number): Engine {
    const trial = (this.#trial ??= new Trial(this.#tree, this.source.length));
    return trial.endsAt(length) ? this.#settle() : trial;
  }

  #settle(): Engine {
    this.#engine ??= (this.#trial ?? new Trial(this.#tree, this.source.length)).settle();
    this.#trial = undefined;
    return this.#engine;
  }

  /**
   * A pattern has shortcuts only once its engine is settled, since finding them would slow down one that runs once.
   * @internal
   */
  static shortcutsOf(pattern: Pattern): Shortcuts | undefined {
    return pattern.#engine && (pattern.#shortcuts ??= new Shortcuts(pattern.#tree.root, pattern.readsBytes));
  }

  /**
   * The functions and tokens in a pattern, by the numbers that stand for them in its source.
   * @internal
   */
  static embeddedIn(pattern: Pattern): ReadonlyMap<number, Embedded> {
    return pattern.#embedded;
  }

  /** Whether a native RegExp can run it. If not, it always runs on the backtracking matcher. */
  get native(): boolean {
    return this.#settle() instanceof NativeEngine;
  }

  /**
   * Whether it has a function or a token in it, so that its source alone cannot make it again.
   * @internal
   */
  get embeds(): boolean {
    return this.#embedded.size > 0;
  }

  /** Whether the subject matches, from `pos` on if that is given. Unlike `match`, it leaves `lastMatch` alone. */
  test(subject: string, pos = 0): boolean {
    const given = subjectOf('test', subject);
    const text = this.readsBytes ? bytesOf(given) : given;
    if (!Number.isInteger(pos) || pos < 0) throw badArgument('test: pos must be a whole number of 0 or more', pos);
    const length = Math.max(0, text.length - pos);
    // Only the matcher can start before `\G`.
    const engine = pos > 0 && this.#tree.kinds.has('resume') ? this.#settle() : Pattern.engineOf(this, length);
    if (pos === 0) return engine.first(text) !== null;
    if (pos > text.length) return false;
    return (engine instanceof Matcher ? engine.around(text, pos) : engine.next(text, pos, false)) !== null;
  }

  /**
   * Texts that a subject cannot match without. An index of many patterns can go by them.
   * @internal
   */
  requiredTexts(): RequiredText[] {
    const { root } = this.#tree;
    const isAnchored = opensWith(root, 'start');
    const required = requiredLiterals(root).map(({ text, max }) => ({ text, atStart: isAnchored && max === 0 }));
    return this.readsBytes ? required.filter(({ text }) => isAscii(text)) : required;
  }

  /** As Perl prints it: `(?^i:source)`. */
  toString(): string {
    return `(?^${this.flags}:${this.source}${this.#endsInComment ? '\n' : ''})`;
  }
}
