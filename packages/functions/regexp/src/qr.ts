import { badArgument } from '@perltie/core/internal';
import { BoundedCache } from '@perltie/text/internal';
import { isRegExp } from './arguments';
import type { Engine } from './engine';
import { type Interpolated, Interpolation, type Source } from './interpolation';
import { MAX_CACHED_PATTERNS, MAX_CACHED_SOURCE } from './limits';
import { ForeignEngine } from './native/foreign-engine';
import { Pattern } from './pattern';
import { changeFlags, type Flags, NO_FLAGS } from './syntax/flags';

/** What the functions here take as a pattern. A string is Perl's syntax, and a native RegExp keeps its own meaning. */
export type PatternLike = Pattern | RegExp | string;

/** A template tag that compiles a pattern. */
export type PatternTag = (literals: TemplateStringsArray, ...values: Interpolated[]) => Pattern;

/** Perl's `qr/source/flags`, as a function or a template tag. */
export interface Qr {
  /** Compiles a source in Perl's syntax. */
  (source: string, flags?: string): Pattern;
  /** In a template, strings and patterns interpolate as in Perl, and a function is `(?{ code })`. */
  (literals: TemplateStringsArray, ...values: Interpolated[]): Pattern;
  /** The tag with modifiers: ``qr.flags('xi')`...` `` is `qr/.../xi`. */
  flags(flags: string): PatternTag;
}

/** Makes the patterns that have one set of flags, and keeps them, so that a `qr` in a loop compiles once. */
class Maker {
  readonly #flags: Flags;
  readonly #readsBytes: boolean;
  /** The patterns of templates that have nothing interpolated. */
  readonly #constants = new WeakMap<TemplateStringsArray, Pattern>();

  constructor(flags: Flags, readsBytes: boolean) {
    this.#flags = flags;
    this.#readsBytes = readsBytes;
  }

  fromText(source: string): Pattern {
    return this.#known(source) ?? this.compile(new Interpolation(this.#readsBytes).addLiteral(source));
  }

  readonly tag: PatternTag = (literals, ...values) => {
    const constant = values.length === 0 && this.#constants.get(literals);
    if (constant) return constant;
    if (!isTemplate(literals)) throw badArgument('qr: the source must be a string or a template', literals);
    const { raw } = literals;
    const interpolation = new Interpolation(this.#readsBytes).addLiteral(raw[0]);
    for (let at = 0; at < values.length; at++) interpolation.addValue(values[at]).addLiteral(raw[at + 1]);
    const pattern = this.compile(interpolation);
    if (values.length === 0) this.#constants.set(literals, pattern);
    return pattern;
  };

  compile({ text, embedded }: Source): Pattern {
    const known = embedded.size === 0 && this.#known(text);
    if (known) return known;
    // The text may be a slice of a far longer string, which it would keep alive. This is a copy.
    const source = `/${text}`.slice(1);
    const pattern = new Pattern(source, this.#flags, embedded, this.#readsBytes);
    if (embedded.size === 0) compiled.set(source, { maker: this, pattern, other: compiled.get(source) });
    return pattern;
  }

  #known(source: string): Pattern | undefined {
    let entry = compiled.get(source);
    while (entry && entry.maker !== this) entry = entry.other;
    return entry?.pattern;
  }
}

/** A pattern in the cache, and the next one that has the same source. */
interface Compiled {
  maker: Maker;
  pattern: Pattern;
  other: Compiled | undefined;
}

const compiled = /* @__PURE__ */ new BoundedCache<Compiled>(MAX_CACHED_PATTERNS, MAX_CACHED_SOURCE);

const MOST_MAKERS = 100;
const characterMakers = /* @__PURE__ */ new BoundedCache<Maker>(MOST_MAKERS, MAX_CACHED_SOURCE);
const byteMakers = /* @__PURE__ */ new BoundedCache<Maker>(MOST_MAKERS, MAX_CACHED_SOURCE);

function makerFor(flags: unknown, readsBytes: boolean): Maker {
  const makers = readsBytes ? byteMakers : characterMakers;
  return makers.get(flags as string) ?? makers.set(flags as string, new Maker(checkFlags(flags), readsBytes));
}

function isTemplate(value: unknown): boolean {
  return Array.isArray(value) && 'raw' in value;
}

function checkFlags(given: unknown): Flags {
  const flags = typeof given === 'string' && /^[msixnaudlpo]*$/.test(given) && changeFlags(NO_FLAGS, given);
  if (typeof flags === 'object') return flags;
  const wanted = 'any of m s i x xx n p o, and one of a aa u d l (for /g, use matchAll or subst)';
  throw badArgument(`qr: the flags must be ${wanted}`, given);
}

function makeQr(readsBytes: boolean): Qr {
  const { tag } = makerFor('', readsBytes);
  function qr(source: string | TemplateStringsArray, ...rest: (Interpolated | undefined)[]): Pattern {
    if (typeof source === 'string') return makerFor(rest[0] ?? '', readsBytes).fromText(source);
    return tag(source, ...(rest as Interpolated[]));
  }
  qr.flags = (flags: string) => makerFor(flags, readsBytes).tag;
  return qr;
}

/**
 * Perl's `qr/source/flags`, as a function or a template tag. In a template, strings and patterns interpolate as in
 * Perl, and a function is `(?{ code })`.
 */
export const qr = /* @__PURE__ */ makeQr(false);

/** Perl's `qr/source/flags`, as a function or a template tag, in a script that decodes nothing: it matches bytes. */
export const byteQr = /* @__PURE__ */ makeQr(true);

/** The pattern, of characters, that has this source and these flags. */
export function compile(source: Source, flags: unknown): Pattern {
  return makerFor(flags, false).compile(source);
}

/** RegExps as patterns of bytes, by their sources, since a literal in a loop is another object each time. */
const translated = /* @__PURE__ */ new BoundedCache<{ flags: string; pattern: Pattern }>(
  MAX_CACHED_PATTERNS,
  MAX_CACHED_SOURCE,
);

function inBytes(regexp: RegExp): Pattern {
  const { source, flags } = regexp;
  const known = translated.get(source);
  return (known?.flags === flags ? known : translated.set(source, { flags, pattern: byteQr`${regexp}` })).pattern;
}

/** The pattern that the function `owner` was given, made to read bytes or characters as that function does. */
export function patternFor(owner: string, given: PatternLike, readsBytes: boolean): Pattern | RegExp {
  if (given instanceof Pattern) return Pattern.reading(given, readsBytes);
  if (typeof given === 'string') return (readsBytes ? byteQr : qr)(given);
  if (!isRegExp(given)) throw badArgument(`${owner}: the pattern must be a qr pattern, a RegExp or a string`, given);
  return readsBytes ? inBytes(given) : given;
}

/** The engine that runs the pattern that the function `owner` was given, on the characters of this subject. */
export function engineFor(owner: string, given: PatternLike, subject: string): Engine {
  return engineOf(patternFor(owner, given, false), subject.length);
}

/** The engine for a subject of this many characters, or bytes if the pattern reads those. */
export function engineOf(pattern: Pattern | RegExp, length: number): Engine {
  return pattern instanceof Pattern ? Pattern.engineOf(pattern, length) : new ForeignEngine(pattern);
}
