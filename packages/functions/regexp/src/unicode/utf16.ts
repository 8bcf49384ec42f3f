// Perl counts characters. JavaScript counts code units, of which a character beyond U+FFFF takes two.

export function splitsPair(text: string, at: number): boolean {
  // V8 gives up its quick code for `charCodeAt` once that has been called out of bounds.
  if (at <= 0 || at >= text.length) return false;
  return (text.charCodeAt(at) & 0xfc00) === 0xdc00 && (text.charCodeAt(at - 1) & 0xfc00) === 0xd800;
}

const SURROGATE = /[\ud800-\udfff]/;

/** Whether each unit from `from` to `to` is a character. V8 answers at once for a string that it holds as bytes. */
export function lacksSurrogates(text: string, from: number, to: number): boolean {
  return !SURROGATE.test(text.slice(from, to));
}

/** The offset one character on. */
export function after(text: string, at: number): number {
  return splitsPair(text, at + 1) ? at + 2 : at + 1;
}

/** The offset `count` characters back, which is negative if there are not so many. */
export function before(text: string, at: number, count = 1): number {
  for (; count > 0; count--) at -= splitsPair(text, at - 1) ? 2 : 1;
  return at;
}
