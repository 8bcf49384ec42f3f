import { sprintf } from 'perltie/builtins';
import { sprintf as sprintfJs } from 'sprintf-js';
import { calling, type Contest } from '../contest';
import { workload } from '../workloads';

type Formatter = (format: string, ...args: unknown[]) => string;

/** Formats that all three read alike, each called with a word and its place in the sequence. Perl's are in builtins.pl. */
const CALLS: Record<string, (format: Formatter, word: string, at: number) => string> = {
  'a report row': (format, word, at) => format('%-12s %6d %9.2f\n', word, at, at / 7),
  'a timestamp': (format, _, at) =>
    format('%04d-%02d-%02d %02d:%02d:%02d', 1990 + (at % 40), 1 + (at % 12), 1 + (at % 28), at % 24, at % 60, at % 59),
  'a message': (format, word, at) => format('%s: line %d: unknown word "%s"', 'input.txt', at, word),
  'a percentage': (format, _, at) => format('%.1f%%', at / 81),
  'a hex dump': (format, _, at) => format('%08x  %02x %02x', at * 16, at % 256, at % 251),
};

/** It reads the last character, so that a result which the engine holds in pieces is joined, as printing it would. */
const formatting = (name: string, format: Formatter) =>
  calling(() => {
    const call = CALLS[name];
    return (word, at) => {
      const text = call(format, word, at);
      return text.length + text.charCodeAt(text.length - 1);
    };
  });

export const builtins: Contest[] = Object.keys(CALLS).flatMap((name) => {
  const contest = {
    work: `sprintf, ${name}`,
    workloads: () => [workload('words', 'uniform')],
    ours: formatting(name, sprintf),
  };
  return [
    { ...contest, peer: 'sprintf-js', target: 1, theirs: formatting(name, sprintfJs) },
    { ...contest, peer: "Perl's sprintf", target: 1.5, theirs: { script: 'builtins', args: [name] } },
  ];
});
