import { badArgument, subjectOf } from './arguments';
import { endOf } from './engine';
import { isLongLatin1 } from './native/wide';
import { engineFor, type PatternLike, qr } from './qr';

/** It may have been interpolated, and so wrapped in `(?^:...)`. */
const LONE_CARET = /^(?:\(\?\^?[a-z]*:)*\^\)*$/;

/**
 * `split $pattern, $subject, $limit`. The string `' '` splits on white space and skips any at the start. A group in
 * the pattern adds a field. Empty fields at the end are dropped, unless there is a limit; a negative one is no limit.
 */
export function split(pattern: PatternLike, subject: string | number, limit = 0): string[] {
  if (!Number.isInteger(limit)) badArgument('split', 'the limit', 'a whole number', limit);
  const text = subjectOf('split', subject);
  const engine = engineFor('split', separatorFor(pattern), text);
  const isLatin1 = limit <= 0 && isLongLatin1(text);
  const fields: string[] = [];
  let at = pattern === ' ' ? endOf(engineFor('split', qr`^\s*`, text).first(text)!) : 0;
  for (let count = 1; at < text.length && count !== limit; count++) {
    const found = engine.next(text, at, true, isLatin1);
    if (!found) break;
    fields.push(text.slice(at, found.index));
    for (let group = 1; group < found.length; group++) fields.push(found[group]);
    at = endOf(found);
  }
  if (at < text.length || fields.length > 0) fields.push(text.slice(at));
  if (limit === 0) while (fields.length > 0 && !fields.at(-1)) fields.pop();
  return fields;
}

/** Perl's two special cases: `' '`, and a lone `^`, which splits into lines. */
function separatorFor(pattern: PatternLike): PatternLike {
  if (pattern === ' ') return qr`\s+`;
  const compiled = typeof pattern === 'string' ? qr(pattern) : pattern;
  return LONE_CARET.test(compiled?.source) ? qr`(?m)^` : compiled;
}
