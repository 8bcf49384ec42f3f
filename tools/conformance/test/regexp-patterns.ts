import fc from 'fast-check';

/** What generated patterns and their subjects are made of. A list is split at spaces. */
export interface Alphabet {
  atoms: string;
  /** Parts that take no quantifier. */
  assertions: string;
  openers: string;
  flags: string[];
  characters: string;
}

const QUANTIFIERS = '* + ? *? +? ?? {2} {1,2} {0,2}? {2,} *+ ++ ?+';

const oneOf = (list: string) => fc.constantFrom(...list.split(' '));
const joined = (part: fc.Arbitrary<string>, maxLength: number, separator = '') =>
  fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join(separator));

function patterns(alphabet: Alphabet, depth: number): fc.Arbitrary<string> {
  const atom = oneOf(alphabet.atoms);
  const group = () =>
    fc.tuple(oneOf(alphabet.openers), patterns(alphabet, depth - 1)).map(([open, body]) => `${open}${body})`);
  const unit = depth === 0 ? atom : fc.oneof(atom, atom, group());
  const quantified = fc.tuple(unit, oneOf(QUANTIFIERS)).map((parts) => parts.join(''));
  const branch = joined(fc.oneof(unit, unit, unit, quantified, quantified, oneOf(alphabet.assertions)), 3);
  return fc.oneof(branch, joined(branch, 2, '|'));
}

/** Patterns, each with a few subjects. */
export function questions(alphabet: Alphabet, count: number) {
  const subject = fc.string({ unit: fc.constantFrom(...alphabet.characters), maxLength: 7 });
  const one = fc.record({
    pattern: patterns(alphabet, 2),
    flags: fc.constantFrom(...alphabet.flags),
    limit: fc.constantFrom(0, -1, 2),
    subjects: fc.tuple(subject, subject, subject),
  });
  return fc.sample(one, count).flatMap(({ subjects, ...rest }) => subjects.map((subject) => ({ ...rest, subject })));
}

// Each alphabet steers clear of the defects of Perl 5.36 that docs/regexp.md lists.

export const LOOPS: Alphabet = {
  atoms: 'a a a b b c ab . [ab] [^a] \\w',
  assertions: '^ $ \\b \\B \\z',
  openers: '( ( ( (?:',
  flags: [''],
  characters: 'aaabbc ',
};

export const GROUPS: Alphabet = {
  ...LOOPS,
  assertions: '^ $ \\b (?<=a) (?<!a|bc) (?<=(a|ab)) (?=b) (?!(a)b)',
  openers: '( (?: (?> (?| (?<n> (?!',
};

export const REFERENCES: Alphabet = {
  ...LOOPS,
  atoms: 'a a b . [ab] (a) (a|b) \\1 \\1 \\2 \\g-1 (?:a(?1)) (?:.(?-1))',
  openers: '( ( ( (?: (?(1) (?(R)',
};

export const UNICODE: Alphabet = {
  atoms: String.raw`t k é σ ς İ ı 😀 . \n \w \W \d \D \s \S \h \V \N \X [^k] [a-z] [^\W\d] [\S\n] [[:upper:]] [[:^alpha:]] \p{Lu} \P{Ll}`,
  assertions: '^ $ \\b \\B \\A \\Z',
  openers: '( (?: (?i: (?-i: (?a: (?^:',
  flags: ['', 'i', 'm', 's', 'n', 'ia', 'iaa', 'msix'],
  characters: 'tTiIİıkK\u212aéÉΣς😀𝒜 \n\n\r\u0301\xa0\x85٣1_',
};
