import { badArgument, subjectOf } from './arguments';
import { endOf } from './engine';
import { textIn } from './match';
import { patternFor, type PatternLike } from './qr';
import { Search } from './search';

/** It may have been interpolated, and so wrapped in `(?^:...)`. */
const LONE_CARET = /^(?:\(\?\^?[a-z]*:)*\^\)*$/;

/**
 * `split $pattern, $subject, $limit`. The string `' '` splits on white space and skips any at the start. A group in
 * the pattern adds a field. Empty fields at the end are dropped, unless there is a limit; a negative one is no limit.
 */
export function split(pattern: PatternLike, subject: string | number, limit = 0): string[] {
  return fieldsOf(pattern, subject, limit, false);
}

export function fieldsOf(pattern: PatternLike, subject: unknown, limit: number, readsBytes: boolean): string[] {
  if (!Number.isInteger(limit)) badArgument('split', 'the limit', 'a whole number', limit);
  const text = subjectOf('split', subject);
  const search = new Search(separatorFor(pattern, readsBytes), text);
  const { length } = search.letters;
  const fields: string[] = [];
  let at = pattern === ' ' ? endOf(new Search(patternFor('split', '^\\s*', readsBytes), text).first()!) : 0;
  for (let count = 1; at < length && count !== limit; count++) {
    const found = search.next(at, true);
    if (!found) break;
    fields.push(search.slice(at, found.index));
    for (let group = 1; group < found.length; group++) fields.push(textIn(found, found[group]));
    at = endOf(found);
  }
  if (at < length || fields.length > 0) fields.push(search.slice(at, length));
  if (limit === 0) while (fields.length > 0 && !fields.at(-1)) fields.pop();
  return fields;
}

/** Perl's two special cases: `' '`, and a lone `^`, which splits into lines. */
function separatorFor(given: PatternLike, readsBytes: boolean) {
  const pattern = patternFor('split', given === ' ' ? '\\s+' : given, readsBytes);
  const { source } = typeof given === 'string' ? pattern : given;
  return LONE_CARET.test(source) ? patternFor('split', '(?m)^', readsBytes) : pattern;
}
