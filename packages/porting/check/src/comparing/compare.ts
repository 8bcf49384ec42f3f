import type { Difference } from '../report';
import type { Run } from '../run';
import type { Comparison, Names } from './comparison';
import { compareFiles } from './files';
import { hasSameLines, linesOf, shortDiff } from './lines';

/** Compares the output, the exit status and the files of two runs. */
export function compare(left: Run, right: Run, names: Names): Comparison {
  const files = compareFiles(left, right, names);
  const differences = [
    ...compareOutput(left.outcome.stdout, right.outcome.stdout),
    ...compareStatus(left.outcome.status, right.outcome.status, names),
    ...files.differences,
  ];
  return { differences, notes: files.notes };
}

function compareOutput(left: string, right: string): Difference[] {
  if (left === right) return [];
  const summary = hasSameLines(left, right)
    ? 'The outputs differ only in the order of their lines'
    : 'The output differs';
  return [{ subject: 'output', summary, diff: shortDiff(linesOf(left), linesOf(right)) }];
}

function compareStatus(left: number | string, right: number | string, names: Names): Difference[] {
  if (left === right) return [];
  const summary = `The exit status differs: ${names[0]} ${ending(left)}, and ${names[1]} ${ending(right)}`;
  return [{ subject: 'status', summary, diff: [] }];
}

function ending(status: number | string): string {
  if (typeof status === 'number') return `exited with ${status}`;
  if (status === 'timeout') return 'ran past the timeout';
  return status === 'too much output' ? 'printed too much' : `was ended by ${status}`;
}
