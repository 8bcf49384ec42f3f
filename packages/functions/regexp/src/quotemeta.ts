import { strayBytesOf } from '@perltie/text/internal';
import { subjectOf } from './arguments';

// V8 looks up the properties of a literal as it loads the file, which takes milliseconds.
const SPECIAL_SOURCE = String.raw`(?!\w)[\0-\x7f\p{Pattern_Syntax}\p{Pattern_White_Space}\p{White_Space}\p{DI}\p{Cc}]`;
let special: RegExp | undefined;

/** Perl's `quotemeta`: the text with a backslash before each character that a pattern might take for syntax. */
export function quotemeta(text: string | number): string {
  special ??= new RegExp(SPECIAL_SOURCE, 'gu');
  return quote(subjectOf('quotemeta', text), special);
}

/** Perl's `quotemeta`: the text with a backslash before each byte that is not an ASCII letter, a digit or `_`. */
export function quoteBytes(text: string | number): string {
  return quote(strayBytesOf(subjectOf('quotemeta', text)), /\W/g);
}

/** Most texts are one plain word, and a look is quicker than a replacement that finds nothing. */
function quote(text: string, quoted: RegExp): string {
  return /\W/.test(text) ? text.replace(quoted, '\\$&') : text;
}
