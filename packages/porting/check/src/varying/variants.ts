import { linesOf } from '../comparing/lines';

/** A text, as the next user's file might have it. */
export interface Variant {
  /** What was done, in words that follow "with". */
  change: string;
  text: string;
}

/** In UTF-8, `à` ends in the byte of a no-break space, and `Å` in that of a next-line control. */
const ACCENTED: Record<string, string> = {
  a: 'à',
  e: 'é',
  i: 'î',
  o: 'ö',
  u: 'ü',
  A: 'Å',
  E: 'É',
  I: 'Î',
  O: 'Ö',
  U: 'Ü',
};
const NO_BREAK_SPACE = '\u00a0';

const WORD = /[A-Za-z]+/g;
const NUMBER = /\d+/g;
/** How many lines, and how many words of each, get copies with one word changed. */
const MOST_LINES = 20;
const MOST_WORDS = 30;

const CHANGES: Record<string, (text: string) => string> = {
  'accented letters in every word': (text) => text.replace(fieldsOf(text), accented),
  'no-break spaces in every word': (text) => text.replace(fieldsOf(text), spaced),
  'copies of its lines that have accented letters or no-break spaces in one word': withAlteredCopies,
  'CRLF line endings': (text) => text.replace(/\r?\n/g, '\r\n'),
  'no final newline': (text) => text.replace(/(?<![\r\n])[\r\n]+$/, ''),
  'a blank line': (text) => withMiddleLine(text, (line, ending) => ending + line),
  'a line cut short': (text) => withMiddleLine(text, (line) => line.replace(/.+/, firstHalf)),
  'nothing at all': () => '',
};

/** Each variant that is neither the text itself nor an earlier variant. */
export function* variantsOf(original: string): Generator<Variant> {
  const seen = new Set([original]);
  for (const [change, apply] of Object.entries(CHANGES)) {
    const text = apply(original);
    if (!seen.has(text)) yield { change, text };
    seen.add(text);
  }
}

/** Numbers are left as they are, unless there is nothing else. */
function fieldsOf(text: string): RegExp {
  return text.search(WORD) >= 0 ? WORD : NUMBER;
}

function accented(word: string): string {
  const changed = word.replace(/[aeiou]/gi, (vowel) => ACCENTED[vowel]);
  return changed === word ? word + ACCENTED.a : changed;
}

/** One within the word is found by a split, and one at its end by a trim. */
function spaced(word: string): string {
  return word.replace(/^.\B/, `$&${NO_BREAK_SPACE}`) + NO_BREAK_SPACE;
}

/** A program may pass over a line whose keywords have all changed. Among these copies are some that it takes. */
function withAlteredCopies(text: string): string {
  const lines = linesOf(text.endsWith('\n') ? text : `${text}\n`);
  const step = Math.ceil(lines.length / MOST_LINES);
  const fields = fieldsOf(text);
  const copiesOf = (line: string) => {
    const words = [...line.slice(0, 1000).matchAll(fields)].slice(0, MOST_WORDS);
    return words.flatMap(({ 0: word, index }) =>
      [accented, spaced].map((alter) => line.slice(0, index) + alter(word) + line.slice(index + word.length)),
    );
  };
  return lines.map((line, index) => (index % step === 0 ? line + copiesOf(line).join('') : line)).join('');
}

/** Changes a line with something in it that is near the middle, and so is not a header. */
function withMiddleLine(text: string, change: (line: string, ending: string) => string): string {
  const lines = linesOf(text);
  const filled = [...lines.keys()].filter((index) => lines[index].trim() !== '');
  const middle = filled[Math.floor(filled.length / 2)];
  const ending = text.includes('\r\n') ? '\r\n' : '\n';
  return lines.map((line, index) => (index === middle ? change(line, ending) : line)).join('');
}

/** The cut drops at least the last field, if there are several. */
function firstHalf(line: string): string {
  const characters = [...line];
  const half = characters.slice(0, Math.ceil(characters.length / 2)).join('');
  const lastSeparator = Math.max(...Array.from(' \t,;:|=', (separator) => line.trimEnd().lastIndexOf(separator)));
  return lastSeparator > 0 ? half.slice(0, lastSeparator) : half;
}
