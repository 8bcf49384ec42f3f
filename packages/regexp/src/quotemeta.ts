import { subjectOf } from './arguments';

let special: RegExp | undefined;

/** Perl's `quotemeta`: the text with a backslash before each character that a pattern might take for syntax. */
export function quotemeta(text: string | number): string {
  special ??= /(?!\w)[\0-\x7f\p{Pattern_Syntax}\p{Pattern_White_Space}\p{White_Space}\p{DI}\p{Cc}]/gu;
  return subjectOf('quotemeta', text).replace(special, '\\$&');
}
