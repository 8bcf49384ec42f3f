import { str } from '@perltie/core';
import { startsPair } from './characters';

/** Perl's `lc`. JavaScript lowers a sigma at the end of a word to `ς`; Perl has no such rule. */
export function lc(value: unknown): string {
  const text = str(value);
  return (text.includes('Σ') ? text.replaceAll('Σ', 'σ') : text).toLowerCase();
}

/** Perl's `uc`. An iota subscript becomes a letter, so Perl moves it past the accents that follow it. */
export function uc(value: unknown): string {
  const text = str(value);
  return (text.includes('\u0345') ? text.replace(/\u0345(\p{M}+)/gu, '$1\u0345') : text).toUpperCase();
}

/** Perl's `lcfirst`. */
export function lcfirst(value: unknown): string {
  return changeFirst(str(value), lc);
}

/** Perl's `ucfirst`, which gives the first character its title case: `'ﬁne'` becomes `'Fine'`. */
export function ucfirst(value: unknown): string {
  return changeFirst(str(value), titleCase);
}

function changeFirst(text: string, change: (character: string) => string): string {
  const end = startsPair(text, 0) ? 2 : 1;
  return change(text.slice(0, end)) + text.slice(end);
}

const LIGATURE = /[ßև\ufb00-\ufb17]/;
const GEORGIAN = /[\u10d0-\u10ff]/;
const DIGRAPHS = 'ǅǈǋǲ';

/** JavaScript has no title case. It is the upper case, except in these four families. */
function titleCase(character: string): string {
  const upper = character.toUpperCase();
  if (character < 'ß') return upper;
  if (LIGATURE.test(character)) return upper[0] + upper.slice(1).toLowerCase();
  if (GEORGIAN.test(character)) return character;
  if (upper.length > 1 && upper.endsWith('Ι')) return withIotaSubscript(upper.slice(0, -1));
  return [...DIGRAPHS].find((digraph) => digraph.toUpperCase() === upper) ?? upper;
}

/** One character where Unicode has one for the whole, and otherwise the capital and a combining mark. */
function withIotaSubscript(capital: string): string {
  const apart = `${capital}\u0345`;
  const composed = apart.normalize();
  return composed.length === 1 ? composed : apart;
}
