import { CharSet } from './char-set';

export const ANY = CharSet.of().not();
export const NOT_NEWLINE = CharSet.of(0x0a).not();
export const VERTICAL = CharSet.spanning('\n\r\x85\x85\u2028\u2029');
export const HORIZONTAL = CharSet.spanning(
  '\t\t  \xa0\xa0\u1680\u1680\u2000\u200a\u202f\u202f\u205f\u205f\u3000\u3000',
);
export const CASED = CharSet.having('Cased');

const SPACE = HORIZONTAL.or(VERTICAL);
const GRAPH = CharSet.having('Cc', 'Cs', 'Cn').or(SPACE).not();
const ASCII_PUNCTUATION = '!/:@[`{~';

/** Each POSIX class: its ASCII ranges, and its meaning in Unicode. */
const POSIX = new Map(
  Object.entries<[string, CharSet]>({
    alnum: ['09AZaz', CharSet.having('Alphabetic', 'Nd')],
    alpha: ['AZaz', CharSet.having('Alphabetic')],
    ascii: ['\0\x7f', CharSet.spanning('\0\x7f')],
    blank: ['\t\t  ', HORIZONTAL],
    cntrl: ['\0\x1f\x7f\x7f', CharSet.spanning('\0\x1f\x7f\x9f')],
    digit: ['09', CharSet.having('Nd')],
    graph: ['!~', GRAPH],
    lower: ['az', CharSet.having('Lowercase')],
    print: [' ~', GRAPH.or(CharSet.having('Zs'))],
    punct: [ASCII_PUNCTUATION, CharSet.having('P').or(CharSet.spanning(ASCII_PUNCTUATION))],
    space: ['\t\r  ', SPACE],
    upper: ['AZ', CharSet.having('Uppercase')],
    word: ['09AZ__az', CharSet.having('Alphabetic', 'M', 'Nd', 'Pc', 'Join_Control')],
    xdigit: ['09AFaf', CharSet.spanning('09AFaf０９ＡＦａｆ')],
  }).map(([name, [ascii, unicode]]) => [name, { ascii: CharSet.spanning(ascii), unicode }]),
);

/** `[:name:]`, under /a if `ascii` and under /i if `caseless`. */
export function posixClass(name: string, ascii: boolean, caseless = false): CharSet | undefined {
  if (caseless && (name === 'upper' || name === 'lower')) return ascii ? posixClass('alpha', true) : CASED;
  return POSIX.get(name)?.[ascii ? 'ascii' : 'unicode'];
}
