// A subject is wide if it has a character beyond Latin-1. A RegExp for the others is simpler and quicker.
import { BEYOND_LATIN1 } from '@perltie/text/internal';

/** From this length on, it pays to examine a subject once before searching it. */
export const LONG = 1024;

/** To examine a longer subject than this may take far more time than a search that ends early. */
const VERY_LONG = 16_384;

/**
 * Whether the subject may have a character beyond Latin-1. A RegExp for wide subjects is right on any, so a subject is
 * taken for wide where a look at it for each match would be quadratic.
 */
export function mayBeWide(subject: string, from: number): boolean {
  return subject.length >= (from === 0 ? VERY_LONG : LONG) || BEYOND_LATIN1.test(subject);
}

/** Whether the subject is long enough for `mayBeWide` not to look, and has no character beyond Latin-1. */
export function isLongLatin1(subject: string): boolean {
  return subject.length >= LONG && !BEYOND_LATIN1.test(subject);
}

/** A first branch for a RegExp, which matches any wide subject. V8 leaves it out of its code for strings of bytes. */
export const PROBE = '^[\\0-\\xff]*[^\\0-\\xff]';

export function isProbeMatch(text: string): boolean {
  return text.length > 0 && text.charCodeAt(text.length - 1) > 0xff;
}
