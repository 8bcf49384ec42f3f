import { set } from 'perltie';
import { match, qr } from 'perltie/regexp';
import { calling, type Contest, type Prepare } from '../contest';
import { HANDLERS } from '../handlers';
import { searches } from '../pattern-searches';
import { workload, type Workload } from '../workloads';

const routeOf = (index: number) => new RegExp(`^/key${index}/(\\d+)$`);

/** Looks up a subject that has never been seen, so that no cache of answers can help either side. */
function routing(prepare: (routes: RegExp[]) => (subject: string) => number | undefined): Prepare {
  return calling(({ keys, sequence }) => {
    const find = prepare(keys.map((_, index) => routeOf(index)));
    const prefixes = sequence.map((key) => `/key${key}/`);
    let fresh = 0;
    return (_, at) => find(prefixes[at] + fresh++);
  });
}

export const routes: Contest[] = [
  {
    work: 'RegexpHash, 1,000 routes',
    peer: 'a scan with native RegExps',
    target: 0.1,
    workloads: () =>
      (['uniform', 'skewed', 'missing'] as const)
        .map((choice) => workload('integers', choice))
        .map((work) => ({ ...work, sequence: work.sequence.slice(0, 512) })),
    ours: routing((patterns) => {
      const hash = HANDLERS.RegexpHash();
      patterns.forEach((pattern, index) => set(hash, pattern, index + 1));
      return (subject) => hash[subject];
    }),
    theirs: routing((patterns) => (subject) => patterns.findIndex((pattern) => pattern.test(subject)) + 1),
  },
];

/** Everyday patterns, which mean the same in both languages on these subjects. */
const EVERYDAY: [name: string, pattern: string, subject: (word: string, at: number) => string][] = [
  ['a number', '^\\d+$', (_, at) => String(at * 37)],
  ['a word', '\\berror\\b', (word, at) => `the ${word} step ended with ${at % 2 ? 'an error' : 'no errors'} today`],
  ['a date', '(\\d{4})-(\\d\\d)-(\\d\\d)', (word, at) => `${word} was released on ${1990 + (at % 30)}-04-17, at noon`],
  ['a setting', '^\\s*(\\w+)\\s*=\\s*(.*?)\\s*$', (word, at) => `  ${word} = value number ${at} `],
  ['an address', '([\\w.]+)@([\\w.]+)', (word) => `Please write to first.${word}@example.org about it`],
  [
    'a log line',
    '^(\\S+) \\S+ \\S+ \\[([^\\]]+)\\] "(\\w+) (\\S+)[^"]*" (\\d+)',
    (word, at) => `192.0.2.${at % 256} - - [03/Mar/2026:09:14:01 +0000] "GET /${word} HTTP/1.1" 200 5120`,
  ],
];

/** Here the one key is the pattern, and the sequence is the subjects. */
const subjects = (): Workload[] =>
  EVERYDAY.map(([name, pattern, subject]) => ({
    name,
    keys: [pattern],
    sequence: workload('words', 'uniform').keys.map(subject),
  }));

const matching = {
  work: 'match, everyday patterns',
  workloads: subjects,
  ours: calling(({ keys: [source] }) => {
    const pattern = qr(source);
    return (subject) => match(subject, pattern)?.length;
  }),
};

export const patterns: Contest[] = [
  {
    ...matching,
    peer: 'the native RegExp',
    target: 1.5,
    theirs: calling(({ keys: [source] }) => {
      const pattern = new RegExp(source);
      return (subject) => pattern.exec(subject)?.length;
    }),
  },
  { ...matching, peer: 'Perl', target: 1, theirs: { operation: 'match', subject: ['re'] } },
  ...searches,
];
