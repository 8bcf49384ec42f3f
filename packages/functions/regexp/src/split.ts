import { badArgument } from '@perltie/core/internal';
import { isAscii, mended, strayBytesOf } from '@perltie/text/internal';
import { subjectOf } from './arguments';
import { endOf } from './engine';
import { textIn } from './match';
import { Pattern } from './pattern';
import { splitAt, splitAtSpaces } from './plain-split';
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

export function fieldsOf(given: PatternLike, subject: unknown, limit: number, readsBytes: boolean): string[] {
  if (!Number.isInteger(limit)) throw badArgument('split: the limit must be a whole number', limit);
  const whole = subjectOf('split', subject);
  const words = given === ' ' && limit === 0 && splitAtSpaces(whole);
  if (words) return words;
  const pattern = patternFor('split', given === ' ' ? '\\s+' : given, readsBytes);
  const text = given === ' ' ? withoutLeadingSpace(whole, readsBytes) : whole;
  if (text === '') return [];
  if (limit === 0 && pattern.source === '') return lettersOf(text, readsBytes);

  const plainly = limit <= 0 && pattern instanceof Pattern && splitPlainly(pattern, text);
  const fields = plainly || splitBySearch(separatorFor(pattern, given, readsBytes), text, limit);
  if (limit === 0) while (fields.length > 0 && !fields[fields.length - 1]) fields.pop();
  return fields;
}

function withoutLeadingSpace(text: string, readsBytes: boolean): string {
  const first = text.charCodeAt(0);
  if (first > 0x20 && first < 0x80) return text;
  const search = new Search(patternFor('split', '^\\s*', readsBytes), text);
  return search.rest(endOf(search.first()!));
}

function lettersOf(text: string, readsBytes: boolean): string[] {
  if (isAscii(text)) return text.split('');
  return readsBytes ? strayBytesOf(text).split('') : [...text];
}

function splitPlainly(separator: Pattern, text: string): string[] | undefined {
  const shortcuts = Pattern.shortcutsOf(separator);
  const plain = shortcuts?.plainFor(text);
  if (!shortcuts || !plain) return undefined;
  const whole = separator.readsBytes ? mended(text) : text;
  return shortcuts.onlyText ? splitAt(shortcuts.onlyText, whole) : whole.split(plain);
}

/** A lone `^` splits into lines. */
function separatorFor(pattern: Pattern | RegExp, given: PatternLike, readsBytes: boolean): Pattern | RegExp {
  const { source } = typeof given === 'string' ? pattern : given;
  return LONE_CARET.test(source) ? patternFor('split', '(?m)^', readsBytes) : pattern;
}

function splitBySearch(separator: Pattern | RegExp, text: string, limit: number): string[] {
  const search = new Search(separator, text);
  const { length } = search.letters;
  const fields: string[] = [];
  let at = 0;
  for (let count = 1; at < length && count !== limit; count++) {
    const found = search.next(at, true);
    if (!found) break;
    fields.push(search.slice(at, found.index));
    for (let group = 1; group < found.length; group++) fields.push(textIn(found, found[group]));
    at = endOf(found);
  }
  fields.push(search.rest(at));
  return fields;
}
