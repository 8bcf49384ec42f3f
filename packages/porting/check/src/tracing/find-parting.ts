import { existsSync, readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { decodeText } from '@perltie/text';
import type { Parting, Write } from '../report';
import type { Run } from '../run';
import { HASH_SEEDS, type Runner } from '../running/runner';
import { wasStopped } from '../running/supervise';
import { MOST_WRITES, type WriteRecord } from './records';
import { tracePerl, tracePort } from './traced-runs';
import { callOf, isSameWrite } from './writes';

/** How far from its place a write is looked for, where Perl makes its writes in no fixed order. */
const MOST_DISTANCE = 1000;

interface Pair {
  agreed: number;
  perl?: WriteRecord | undefined;
  port?: WriteRecord | undefined;
}

/** Runs both programs again, traced, to find the first write to a tied variable in which they differ. */
export function findParting(runner: Runner, perl: Run, port: Run): { parting?: Parting; note?: string } {
  if (wasStopped(port.outcome)) return {};
  const [ours, theirs] = [tracePerl(runner, HASH_SEEDS[0]), tracePort(runner)];
  if (ours.writes.length + theirs.writes.length === 0) return {};
  let pair = firstInOrder(ours.writes, theirs.writes);
  if (!pair) {
    const which = ours.writes.length < MOST_WRITES ? 'All' : `The first ${MOST_WRITES}`;
    return { note: `${which} writes to tied variables agree, so look at what is read, worked out or printed.` };
  }
  let note;
  const { agreed } = pair;
  const variesByThen = (seed: number) =>
    (firstInOrder(ours.writes, tracePerl(runner, seed).writes)?.agreed ?? Infinity) <= agreed;
  if (HASH_SEEDS.slice(1).some(variesByThen)) {
    pair = firstInAnyOrder(ours.writes, theirs.writes);
    note = "The Perl's writes to tied variables vary from run to run, so they were matched in any order.";
  }
  if (ours.outcome.stdout !== perl.outcome.stdout || theirs.outcome.stdout !== port.outcome.stdout) {
    note = 'A program printed something else when it was run again to be traced, so its writes may mislead.';
  }
  const parting = pair && { agreed: pair.agreed, perl: located(pair.perl, runner), port: located(pair.port, runner) };
  return { parting, note };
}

function firstInOrder(perl: WriteRecord[], port: WriteRecord[]): Pair | undefined {
  let agreed = 0;
  while (perl[agreed] && port[agreed] && isSameWrite(perl[agreed], port[agreed])) agreed++;
  return perl[agreed] || port[agreed] ? { agreed, perl: perl[agreed], port: port[agreed] } : undefined;
}

/** The port's first write that the Perl never made, beside one of the Perl's that is left: to the same key, if any is. */
function firstInAnyOrder(perl: WriteRecord[], port: WriteRecord[]): Pair | undefined {
  const waiting = perl.slice(0, MOST_DISTANCE);
  for (const [agreed, write] of port.entries()) {
    const index = waiting.findIndex((other) => isSameWrite(write, other));
    if (index < 0) {
      const keyOnly = (record: WriteRecord) => ({ ...record, args: record.args.slice(0, 1) });
      return { agreed, perl: waiting.find((other) => isSameWrite(keyOnly(write), keyOnly(other))), port: write };
    }
    waiting.splice(index, 1);
    waiting.push(...perl.slice(agreed + MOST_DISTANCE, agreed + MOST_DISTANCE + 1));
  }
  return waiting.length > 0 ? { agreed: port.length, perl: waiting[0] } : undefined;
}

function located(record: WriteRecord | undefined, { scratch, settings }: Runner): Write | undefined {
  if (!record) return undefined;
  const path = scratch.redirection.undo(resolve(scratch.copy, record.file));
  const lines = existsSync(path) ? decodeText(readFileSync(path)).split('\n') : [];
  const program = [settings.perl, settings.port].find((one) => one.path === path);
  const file = program?.name ?? (lines.length > 0 ? relative(process.cwd(), path) : record.file);
  return { file, line: record.line, call: callOf(record), source: lines[record.line - 1]?.trim() ?? '' };
}
