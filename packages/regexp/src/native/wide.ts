/** From this length on, a subject is worth a look before the search. */
export const LONG = 1024;

// V8 answers this at once for a string that it holds as bytes, and reads any other.
const BEYOND_LATIN1 = /[^\0-\xff]/;

// Without this, a loop over the matches in one long subject would read it again for each.
let lastLong = '';
let lastLongIsWide = false;

/** Whether the subject has a character beyond Latin-1. */
export function isWide(subject: string): boolean {
  if (subject.length < LONG) return BEYOND_LATIN1.test(subject);
  if (subject !== lastLong) lastLongIsWide = BEYOND_LATIN1.test(subject);
  // An equal string takes the place of the last, so that the next comparison is of addresses.
  lastLong = subject;
  return lastLongIsWide;
}

/** A first branch for a RegExp, which matches any wide subject. V8 leaves it out of its code for strings of bytes. */
export const PROBE = '^[\\0-\\xff]*[^\\0-\\xff]';

export function isProbeMatch(text: string): boolean {
  return text.length > 0 && text.charCodeAt(text.length - 1) > 0xff;
}
