/** Perl's `lc`. JavaScript lowers a sigma at the end of a word to `ς`; Perl has no such rule. */
export function lc(text: string): string {
  return (text.includes('Σ') ? text.replaceAll('Σ', 'σ') : text).toLowerCase();
}

/** Perl's `uc`. An iota subscript becomes a letter, so Perl moves it past the accents that follow it. */
export function uc(text: string): string {
  return (text.includes('\u0345') ? text.replace(/\u0345(\p{M}+)/gu, '$1\u0345') : text).toUpperCase();
}
