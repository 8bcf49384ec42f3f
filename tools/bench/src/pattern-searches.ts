import { type Pattern, qr } from 'perltie/regexp';
import type { Contest, Prepare } from './contest';
import { mailRules } from './mail-rules';
import { workload, type Workload } from './workloads';

function countMatches(patterns: Pattern[], subjects: string[]): number {
  let sum = 0;
  for (const pattern of patterns) for (const subject of subjects) sum += Number(pattern.test(subject));
  return sum;
}

const warm: Prepare = ({ keys, sequence }) => {
  const patterns = keys.map((source) => qr(source));
  return () => countMatches(patterns, sequence);
};

/** A comment makes each pass's patterns new to `qr`. The package's own code is warm, as it is not in a new process. */
const cold: Prepare = ({ keys, sequence }) => {
  let passes = 0;
  return () => {
    passes++;
    const patterns = keys.map((source) => qr(`${source}(?#${passes})`));
    return countMatches(patterns, sequence);
  };
};

const search = (name: string, pattern: string, sequence: string[]): Workload => ({ name, keys: [pattern], sequence });

const words = (count: number) => workload('words', 'uniform', count).keys;

/** Subjects that nearly match, on which plain backtracking takes from seconds to years. */
const nearMisses = () => [
  search('four fields', '(.*) (.*) (.*) (.*)=', ['word '.repeat(60)]),
  search('twelfth field', '^(.*?,){11}P', [`${'1,'.repeat(18)}\n,P`]),
  search('repeated word', '(?i)\\b(\\w+)\\b(?=.*\\b\\1\\b)', [words(500).join(' ')]),
  search('words to the end', '^(\\w+\\s?)*$', [`${'word '.repeat(1000)}!`]),
  search('groups of digits', '\\d(?=(\\d{3})+$)', [`${'1234567'.repeat(150)}.`]),
  search('open string', '"(?:[^"\\\\]|\\\\.)*"', [`"${'\\"'.repeat(5000)}`]),
];

const LABEL = '(?:[a-zA-Z0-9][-a-zA-Z0-9]*)?[a-zA-Z0-9]';
const PATH_PART = "(?:[-\\w.~!*'():@&=+$,]+|%[0-9a-fA-F]{2})*";

/** Patterns that no RegExp can run, or that are too long for one to be quick. */
function matcherOnly(): Workload[] {
  const lines = (line: (word: string, at: number) => string) => words(200).map(line);
  return [
    search(
      'balanced',
      '(\\((?:(?>[^()]+)|(?-1))*\\))',
      lines((word, at) => `call(${word}(a, (${at}+2)*3), b(c(4))) + 1`),
    ),
    search(
      'URI',
      `(?:https?|ftp)://(?:${LABEL}\\.)*${LABEL}(?::\\d*)?(?:/${PATH_PART})*`,
      lines((word, at) => `see ${at % 4 ? 'http://www.' : ''}${word}.example.com/a/b%20c/${at}.html for more`),
    ),
    search(
      'doubled word',
      '(?i)\\b(\\w+)\\s+\\1\\b',
      lines((word, at) => `the ${word} step ended ${at % 9 ? 'well' : 'Ended'} today`),
    ),
    search(
      'outside strings',
      '"[^"]*"(*SKIP)(*FAIL)|\\d+',
      lines((word, at) => `say "${word} 1", "and 2" for ${at}`),
    ),
    search(
      '5,000 words',
      `(?i)\\b(?:${words(5000).join('|')})\\b`,
      lines((word, at) => `step ${at} of the plan ended with ${word}${at % 9 ? '_2' : ''} today`),
    ),
    search(
      'word breaks',
      '\\b{wb}(?!.)',
      lines((word, at) => `The ${word} step didn't end at 3.${at} o'clock, or so they say.`),
    ),
  ];
}

const beside = (heat: 'cold' | 'warm') => ({
  peer: 'Perl',
  ours: heat === 'cold' ? cold : warm,
  theirs: { script: 'patterns', args: [heat] },
});

export const searches: Contest[] = [
  { work: '1,400 mail rules, compiled and run once', target: 3, workloads: mailRules, rounds: 1, ...beside('cold') },
  { work: '1,400 mail rules, run again', target: 0.6, workloads: mailRules, rounds: 2, ...beside('warm') },
  { work: 'test, subjects that nearly match', target: 3, workloads: nearMisses, rounds: 2, ...beside('warm') },
  { work: 'test, patterns on the matcher', target: 3, workloads: matcherOnly, ...beside('warm') },
];
