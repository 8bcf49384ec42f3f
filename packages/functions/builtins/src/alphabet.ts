import { countCharacters, pairsIn, startsPair, unitAt } from './characters';

/** What a string is taken to be made of: its letters. They are characters here, and bytes in `perltie/script`. */
export interface Alphabet {
  /** How many letters a text has. */
  length(text: string): number;
  /** The letters between two positions, neither of which is negative. */
  slice(text: string, from: number, to: number): string;
  /** The usual form of a text that was put together from pieces. */
  join(pieces: string): string;
  /** The letter that has this number. */
  letter(code: number): string;
  /** A text with one code point for each letter, whose value is the letter's number. */
  spell(text: string): string;
  /** The inverse of `spell`. */
  read(spelling: string): string;
  /** The order of two texts that begin to differ at `unit`, where the order of their units may not be theirs. */
  compare(left: string, right: string, unit: number): -1 | 0 | 1;
}

const same = (text: string) => text;

/** Unicode's code points. */
export const CHARACTERS: Alphabet = {
  length: countCharacters,
  slice(text, from, to) {
    const pairs = pairsIn(text);
    return text.slice(unitAt(pairs, from), unitAt(pairs, to));
  },
  join: same,
  letter: (code) => String.fromCodePoint(code),
  spell: same,
  read: same,
  compare(left, right, unit) {
    const start = startsPair(left, unit - 1) || startsPair(right, unit - 1) ? unit - 1 : unit;
    return left.codePointAt(start)! < right.codePointAt(start)! ? -1 : 1;
  },
};
