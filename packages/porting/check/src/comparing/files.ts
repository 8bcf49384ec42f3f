import { readFileSync, statSync } from 'node:fs';
import { decodeText } from '@perltie/text';
import type { Difference } from '../report';
import type { Run } from '../run';
import type { Comparison, Names } from './comparison';
import { hasSameLines, linesOf, shortDiff } from './lines';
import { isSameEntry, pathIn } from './listing';
import { compareStores } from './store-pairs';

const MOST_BYTES_TO_DIFF = 20e6;
const MOST_DIFFS = 20;

/** Compares what two runs left in their folders. */
export function compareFiles(left: Run, right: Run, names: Names): Comparison {
  const all = new Set([...left.after.keys(), ...right.after.keys()]);
  const unlike = [...all].filter((path) => !isSameEntry(left.after.get(path), right.after.get(path))).sort();
  if (unlike.length === 0) return { differences: [], notes: [] };
  const { differences, notes, covered } = compareStores(left, right, names);
  for (const path of unlike) {
    if (covered.has(path)) continue;
    const summary = describe(path, left, right, names);
    const change = summary
      ? { summary, diff: [] }
      : compareContents(path, left, right, differences.length < MOST_DIFFS);
    differences.push({ subject: 'file', path, ...change });
  }
  return { differences, notes };
}

/** How two entries differ, unless they are files with different contents. */
function describe(path: string, left: Run, right: Run, names: Names): string | undefined {
  const [one, other] = [left.after.get(path), right.after.get(path)];
  if (!one || !other) {
    const [has, lacks] = one ? names : [names[1], names[0]];
    const { kind } = one ?? other!;
    return left.before.has(path) ? `Only ${lacks} removed the ${kind} ${path}` : `Only ${has} made the ${kind} ${path}`;
  }
  const each = (first: string, second: string) => `${first} after ${names[0]}, and ${second} after ${names[1]}`;
  if (one.kind !== other.kind) return `${path} is ${each(`a ${one.kind}`, `a ${other.kind}`)}`;
  if (one.kind === 'link') return `The link ${path} leads to ${each(one.contents, other.contents)}`;
  if (one.contents !== other.contents) return undefined;
  return `The permissions of ${path} are ${each(one.permissions.toString(8), other.permissions.toString(8))}`;
}

function compareContents(
  path: string,
  left: Run,
  right: Run,
  wantsDiff: boolean,
): Pick<Difference, 'summary' | 'diff'> {
  const files = [left, right].map(({ folder }) => pathIn(folder, path));
  const sizes = files.map((file) => statSync(file).size);
  const withoutDiff = { summary: `The file ${path} differs (${sizes[0]} and ${sizes[1]} bytes)`, diff: [] };
  if (!wantsDiff || Math.max(...sizes) > MOST_BYTES_TO_DIFF) return withoutDiff;
  const [one, other] = files.map((file) => decodeText(readFileSync(file)));
  const summary = `The file ${path} differs${hasSameLines(one, other) ? ' only in the order of its lines' : ''}`;
  return { summary, diff: shortDiff(linesOf(one), linesOf(other)) };
}
