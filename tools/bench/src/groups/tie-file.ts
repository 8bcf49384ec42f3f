import { statSync, writeFileSync } from 'node:fs';
import { tie, untie } from 'perltie';
import { TieFile } from 'perltie/file';
import type { Contest, Prepare } from '../contest';
import { workload } from '../workloads';

const LINES = 20_000;

const TASKS = {
  scan(lines: string[]): number {
    let sum = 0;
    for (const line of lines) sum += line.length;
    return sum;
  },
  append(lines: string[], texts: string[]): number {
    for (const text of texts) lines.push(text);
    return 0;
  },
  edit(lines: string[]): number {
    for (let at = 0; at < lines.length; at++) lines[at] = `> ${lines[at]}`;
    return 0;
  },
};

type Task = keyof typeof TASKS;

/** Each pass ties the file anew, and so starts with nothing cached. perl/tie-file.pl does the same. */
const doing =
  (task: Task): Prepare =>
  ({ keys }) => {
    const texts = Array.from({ length: LINES }, (_, at) => `${keys[at % keys.length]} is on line ${at} of the file`);
    const whole = task === 'append' ? '' : `${texts.join('\n')}\n`;
    const path = `ours-${process.pid}.txt`;
    writeFileSync(path, whole);
    return () => {
      if (task !== 'scan') writeFileSync(path, whole);
      const lines = tie([], TieFile, path);
      const sum = TASKS[task](lines, texts);
      untie(lines);
      return sum + statSync(path).size;
    };
  };

const TITLES: [Task, string][] = [
  ['scan', 'TieFile scan'],
  ['append', 'TieFile append'],
  ['edit', 'TieFile edit of every line'],
];

export const tieFile: Contest[] = TITLES.map(([task, work]) => ({
  work,
  peer: 'Tie::File',
  target: 0.2,
  workloads: () => [{ ...workload('words', 'uniform'), name: `${LINES} lines`, sequence: [], operations: LINES }],
  ours: doing(task),
  theirs: { script: 'tie-file', args: [task] },
  rounds: 3,
}));
