// A mail filter's rules, generated. Most are short phrases; a few spell a word in every disguise, and are very long.
import { workload, type Workload } from './workloads';

const RULE_COUNT = 1400;

const vocabulary = () => workload('words', 'uniform', 4000).keys;

const byte = (code: number) => `\\x${code.toString(16)}`;

/** A letter, or the bytes of any of the characters that look like it. */
function disguised(letter: string): string {
  const number = letter.charCodeAt(0) - 97;
  const tail = (index: number) => `[${byte(0x80 + ((number * 7 + index * 11) % 60))}${byte(0xbc + (index % 4))}]`;
  const pairs = (first: number, count: number) =>
    Array.from({ length: count }, (_, index) => `[${byte(first + index)}]${tail(index)}`).join('|');
  return `(?:[${letter}${number % 10}${byte(0xe0 + number)}]|${pairs(0xc3, 14)}|[\\xf0][\\x9d](?:${pairs(0x90, 14)}))`;
}

type Shape = (word: (offset: number) => string) => string;

/** Each shape of rule, and how many of a hundred rules have it. */
const SHAPES: [share: number, shape: Shape][] = [
  [25, (word) => `(?i)\\b${word(0)} (?:${word(1)}|${word(2)}s?) ${word(3)}\\b`],
  [20, (word) => `(?m)^X-${word(0)}: \\S+ ${word(1)}$`],
  [15, (word) => `(?i)\\b(?:${word(0)}|${word(1)}|${word(2)})\\b.{0,40}\\b(?:${word(3)}|${word(4)})`],
  [12, (word) => `(?i)https?://[^/\\s]+\\.${word(0)}\\.(?:com|net)/\\w{4,12}\\?`],
  [10, (word) => `<[0-9a-f]{8}\\$\\d{4,}@${word(0)}>`],
  [8, (word) => `(?i)${[...word(0)].join('[_\\W]{0,3}')}`],
  [3, (word) => `(?ism)\\nFrom:\\s+([^\\n\\s@>]+)@[^\\n\\s]+\\n+(?:[^\\n]{1,100}\\n+)*To: ${word(0)}\\1`],
  [7, (word) => `(?i)(?!${word(0)})${[...word(0), ...word(1)].map(disguised).join('\\W?')}`],
];

function mail(words: string[]): string {
  const { sequence } = workload('words', 'skewed', words.length);
  const headers = words.slice(0, 30).map((word, index) => `X-${word}: from ${sequence[index]}.example.org by relay`);
  const lines = Array.from({ length: 75 }, (_, line) => `${sequence.slice(10 * line, 10 * line + 10).join(' ')}.`);
  return `Subject: news\nFrom: desk@example.org\n${headers.join('\n')}\nTo: reader@example.org\n\n${lines.join('\n')}\n`;
}

/** The keys are the rules, and the one subject is a mail of 6 kB. */
export function mailRules(): Workload[] {
  const words = vocabulary();
  const shapes = SHAPES.flatMap(([share, shape]) => new Array<Shape>(share).fill(shape));
  const keys = Array.from({ length: RULE_COUNT }, (_, rule) =>
    shapes[rule % shapes.length]((offset) => words[(rule + offset * 613) % words.length]),
  );
  return [{ name: 'rules', keys, sequence: [mail(words)], operations: RULE_COUNT }];
}
