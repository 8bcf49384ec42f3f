// Other processes write to real files too. So only a file that every run of the Perl left the same is held against the port.
import type { Run } from '../run';
import { isWithin } from '../running/paths';
import type { Comparison } from './comparison';

/** The changes to real files that two runs both made. */
export function steadyChanges(one: Run, other: Run): Run['realChanges'] {
  const shared = [...one.realChanges].filter(([path]) => other.realChanges.has(path));
  return new Map(shared.map(([path, digest]) => [path, digest === other.realChanges.get(path) ? digest : undefined]));
}

export function compareRealFiles(perl: Run, port: Run, folder: string): Comparison {
  const result: Comparison = { differences: [], notes: [] };
  for (const [path, digest] of perl.realChanges) {
    const was = digest === undefined ? 'was not compared' : 'was compared where it is';
    result.notes.push(`${path} changed at every run of the Perl. It is your real file, not a copy, and ${was}.`);
    if (digest === undefined || digest === port.realChanges.get(path)) continue;
    const summary = port.realChanges.has(path) ? `The file ${path} differs` : `Only the Perl wrote the file ${path}`;
    result.differences.push({ subject: 'file', path, summary, diff: [] });
  }
  for (const path of port.realChanges.keys()) {
    if (isWithin(folder, path))
      result.notes.push(`${path} changed while the port ran. It is your real file, not a copy.`);
  }
  return result;
}
