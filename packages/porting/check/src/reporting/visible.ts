import { escapeControls } from '@perltie/shared/internal';

const NAMED: Record<string, string> = { '\t': '\\t', '\r': '\\r', '\n': '\\n', '\x1b': '\\e', '\\': '\\\\' };

/** Controls, spaces other than the usual one, accents that combine, and whatever else prints as nothing. */
const INVISIBLE = /(?! )[\\\p{C}\p{Z}\p{Default_Ignorable_Code_Point}\p{Script=Inherited}]/gu;
const STRAY_BYTES = /\p{Cs}/gu;

/** Text in which every character can be seen, with Perl's escapes. */
export function visible(text: string): string {
  return text.replace(INVISIBLE, escape);
}

/** Text that cannot give orders to a terminal. */
export function withoutControls(text: string): string {
  return escapeControls(text, (control) => (control === '\t' ? control : escape(control))).replace(STRAY_BYTES, escape);
}

function escape(character: string): string {
  const code = character.codePointAt(0)!;
  const isByte = code >= 0xdc80 && code <= 0xdcff;
  return NAMED[character] ?? (isByte ? `\\x${(code & 0xff).toString(16).toUpperCase()}` : `\\x{${code.toString(16)}}`);
}
