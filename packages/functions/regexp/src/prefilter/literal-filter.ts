import { before, lacksSurrogates } from '../unicode/utf16';
import type { Literal } from './required-literals';

/** From a literal that is further into a match than this, the way back to the start is estimated, not walked. */
const NEAR = 64;

/** Rules out the starts that are too far from a required literal, or too near the end of the subject. */
export class LiteralFilter {
  readonly #literals: Literal[];
  readonly #shortest: number;
  /** Whether a literal has a fixed offset in the match, so that each occurrence of it gives just one start. */
  readonly hasFixedOffset: boolean;

  /** `shortest` is the fewest characters that a match has. */
  constructor(literals: Literal[], shortest: number) {
    this.#literals = literals;
    this.#shortest = shortest;
    this.hasFixedOffset = literals.some(({ min, max }) => min === max && max <= NEAR);
  }

  /** Whether every literal occurs, for a match that starts at `from` or later. */
  allOccur(subject: string, from: number): boolean {
    if (from + this.#shortest > subject.length) return false;
    return this.#literals.every((literal) => find(literal, subject, from) >= 0);
  }

  /**
   * A place from `from` on before which no match starts, or -1 if none does. A search that asks many times passes
   * `foundAt`, which keeps where each literal was last found, so that no stretch of the subject is read twice.
   */
  skip(subject: string, from: number, foundAt?: Int32Array): number {
    if (from + this.#shortest > subject.length) return -1;
    let start = from;
    for (let index = 0; index < this.#literals.length; index++) {
      const literal = this.#literals[index];
      const known = foundAt ? foundAt[index] : -1;
      const found = known >= start + literal.min ? known : find(literal, subject, start);
      if (found < 0) return -1;
      if (foundAt) foundAt[index] = found;
      start = earliestStart(literal, subject, start, found);
    }
    return start;
  }
}

/** Where the literal first is, for a match that starts at `start` or later; or -1. */
function find({ text, min, minAfter, ends }: Literal, subject: string, start: number): number {
  const from = start + min;
  const last = subject.length - text.length - minAfter;
  if (from > last) return -1;
  if (ends === undefined) {
    const found = subject.indexOf(text, from);
    return found > last ? -1 : found;
  }
  const found = subject.indexOf(`${text}\n`, ends === 'line' ? from : Math.max(from, last - 1));
  if (found >= 0) return found;
  return subject.endsWith(text) ? last : -1;
}

/** The earliest start, from `start` on, of a match that reaches as far as the literal at `found`. */
function earliestStart({ max }: Literal, subject: string, start: number, found: number): number {
  if (found - start <= max) return start;
  if (max <= NEAR) return Math.max(start, before(subject, found, max));
  const units = lacksSurrogates(subject, found - max, found) ? max : 2 * max;
  return Math.max(start, before(subject, found - units + 1));
}
