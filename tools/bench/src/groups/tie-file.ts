import { statSync, writeFileSync } from 'node:fs';
import { tie, untie } from 'perltie';
import { TieFile } from 'perltie/file';
import type { Contest, Prepare } from '../contest';
import { workload } from '../workloads';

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
  ({ keys, operations = 0 }) => {
    const texts = Array.from(
      { length: operations },
      (_, at) => `${keys[at % keys.length]} is on line ${at} of the file`,
    );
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

/** Perl's push gets slower with each line that it has cached, so a longer run of them would flatter ours. */
const ROWS: [Task, work: string, lines: number][] = [
  ['scan', 'TieFile scan', 20_000],
  ['append', 'TieFile append', 2000],
  ['edit', 'TieFile edit of every line', 20_000],
];

export const tieFile: Contest[] = ROWS.map(([task, work, lines]) => ({
  work,
  peer: 'Tie::File',
  target: 0.2,
  workloads: () => [{ ...workload('words', 'uniform'), name: `${lines} lines`, sequence: [], operations: lines }],
  ours: doing(task),
  theirs: { script: 'tie-file', args: [task] },
  rounds: 3,
}));
