import { badArgument, isRegExp } from './arguments';
import { BoundedCache } from './bounded-cache';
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

/** Patterns by flags and source, so that a `qr` in a loop compiles once. */
const compiled = /* @__PURE__ */ new BoundedCache<Pattern>(MAX_CACHED_PATTERNS, MAX_CACHED_SOURCE);

/** Templates with nothing interpolated. */
const constants = new WeakMap<TemplateStringsArray, Pattern>();

/**
 * Perl's `qr/source/flags`, as a function or a template tag. In a template, strings and patterns interpolate as in
 * Perl, and a function is `(?{ code })`.
 */
export function qr(source: string, flags?: string): Pattern;
export function qr(literals: TemplateStringsArray, ...values: Interpolated[]): Pattern;
export function qr(source: string | TemplateStringsArray, ...rest: (Interpolated | undefined)[]): Pattern {
  if (typeof source === 'string') return compile(new Interpolation().addLiteral(source), rest[0] ?? '');
  if (rest.length > 0 || !isTemplate(source)) return fromTemplate(source, rest as Interpolated[], '');
  return constants.get(source) ?? constants.set(source, fromTemplate(source, [], '')).get(source)!;
}

/** The tag with modifiers: ``qr.flags('xi')`...` `` is `qr/.../xi`. */
qr.flags =
  (flags: string): PatternTag =>
  (literals, ...values) =>
    fromTemplate(literals, values, flags);

const isTemplate = (value: unknown) => Array.isArray(value) && 'raw' in value;

function fromTemplate(literals: TemplateStringsArray, values: Interpolated[], flags: string): Pattern {
  if (!isTemplate(literals)) badArgument('qr', 'the source', 'a string or a template', literals);
  const interpolation = new Interpolation().addLiteral(literals.raw[0]);
  values.forEach((value, index) => interpolation.addValue(value).addLiteral(literals.raw[index + 1]));
  return compile(interpolation, flags);
}

export function compile({ text, embedded }: Source, flags: unknown): Pattern {
  const key = `${typeof flags === 'string' ? flags : '?'}/${text}`;
  let pattern = embedded.size === 0 ? compiled.get(key) : undefined;
  if (pattern) return pattern;
  // The text may be a slice of a far longer string, which it would keep alive. The key is a copy.
  pattern = new Pattern(key.slice(key.length - text.length), checkFlags(flags), embedded);
  if (embedded.size === 0) compiled.set(key, pattern);
  return pattern;
}

function checkFlags(given: unknown): Flags {
  const flags = typeof given === 'string' && /^[msixnaudlpo]*$/.test(given) && changeFlags(NO_FLAGS, given);
  if (typeof flags === 'object') return flags;
  const wanted = 'any of m s i x xx n p o, and one of a aa u d l (for /g, use matchAll or subst)';
  return badArgument('qr', 'the flags', wanted, given);
}

/** What runs the pattern that `owner` was given, on this subject. */
export function engineFor(owner: string, pattern: PatternLike, subject: string): Engine {
  if (pattern instanceof Pattern) return Pattern.engineOf(pattern, subject.length);
  if (typeof pattern === 'string') return Pattern.engineOf(qr(pattern), subject.length);
  if (isRegExp(pattern)) return new ForeignEngine(pattern);
  return badArgument(owner, 'the pattern', 'a qr pattern, a RegExp or a string', pattern);
}
