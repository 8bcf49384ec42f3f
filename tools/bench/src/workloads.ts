/** The keys that a hash holds, and the order in which a pass uses keys. */
export interface Workload {
  name: string;
  keys: string[];
  sequence: string[];
  /** How many operations a pass does, if not one for each key of the sequence. */
  operations?: number;
}

const PASS_LENGTH = 8192;

/** Numbers from 0 to 1, the same on every run and in every process. */
export function seeded(): () => number {
  let state = 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

const KEYS = {
  /** Lower-case words of four to seven letters, all different. */
  words: (index: number) =>
    [...(17576 + index * 7919).toString(26)].map((digit) => String.fromCharCode(97 + parseInt(digit, 26))).join(''),
  /** The same with a capital, for the handlers that fold case. */
  Words: (index: number): string => KEYS.words(index).replace(/./, (first) => first.toUpperCase()),
  integers: (index: number) => String(index),
};

/** Which of `size` keys comes next. The skewed choice follows Zipf's law, as words in a text do. */
const CHOICES = {
  uniform: (chance: number, size: number) => Math.floor(chance * size),
  skewed: (chance: number, size: number) => Math.floor((size + 1) ** chance) - 1,
  missing: (chance: number, size: number) => size + Math.floor(chance * size),
};

export function workload(kind: keyof typeof KEYS, choice: keyof typeof CHOICES, size = 1000): Workload {
  const random = seeded();
  const all = Array.from({ length: choice === 'missing' ? size * 2 : size }, (_, index) => KEYS[kind](index));
  const sequence = Array.from({ length: PASS_LENGTH }, () => all[CHOICES[choice](random(), size)]);
  return { name: `${kind}, ${choice}`, keys: all.slice(0, size), sequence };
}

export const hits = (words: 'words' | 'Words' = 'words') =>
  ([words, 'integers'] as const).flatMap((kind) => [workload(kind, 'uniform'), workload(kind, 'skewed')]);

export const misses = () => [workload('words', 'missing'), workload('integers', 'missing')];

/** One of 50,000 words that follow Zipf's law, for a chance from 0 to 1. */
export const skewedWord = (chance: number) => KEYS.words(CHOICES.skewed(chance, 50_000));
