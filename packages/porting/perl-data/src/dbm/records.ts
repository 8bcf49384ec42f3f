// Perl copies a DBM file's records into a temporary file, since Node cannot read from a running child synchronously.
import { randomUUID } from 'node:crypto';
import { closeSync, openSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { ByteReader, type PerlFormat } from '@perltie/shared/internal';
import { decodeText } from '@perltie/text';
import { DBM_READER } from '../assets';
import { Unreadable } from '../errors';
import { missingModule, runPerl } from '../perl';

export type DbmRecord = [key: Buffer, value: Buffer];

/** Has Perl copy the records, and gives the descriptor of the copy, which is gone once that is closed. */
export function copyRecords(format: PerlFormat): number {
  const name = join(tmpdir(), `perltie-${randomUUID()}`);
  const copy = openSync(name, 'wx+', 0o600);
  try {
    unlinkSync(name);
    runReader(format, copy);
    return copy;
  } catch (error) {
    closeSync(copy);
    throw error;
  }
}

/** The records in a copy, from the first. */
export function* recordsIn(copy: number): Generator<DbmRecord> {
  const reader = new ByteReader(copy);
  while (reader.remaining > 0) yield [reader.take(reader.uint32()), reader.take(reader.uint32())];
}

function runReader({ module, path, type }: PerlFormat, copy: number): void {
  const { status, stderr } = runPerl([DBM_READER, module, resolve(path), type ?? ''], { stdout: copy });
  if (status === 0) return;
  if (status === 'SIGALRM') throw new Unreadable(`it is damaged: ${module} got stuck in it`);
  if (typeof status === 'string') throw new Unreadable(`${status} ended Perl while it read the file`);
  const complaints = decodeText(stderr).trim();
  const lastLine = complaints.slice(complaints.lastIndexOf('\n') + 1).replace(/ at .* line \d+\.$/, '');
  throw missingModule(complaints) ?? new Unreadable(lastLine || `Perl ended with the exit code ${status}`);
}
