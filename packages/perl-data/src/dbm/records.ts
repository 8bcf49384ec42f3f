// Perl copies a DBM file's records into a temporary file, since Node cannot read from a running child synchronously.
import { randomUUID } from 'node:crypto';
import { closeSync, openSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { PerlFormat } from '@perltie/shared';
import { decodeText } from '@perltie/text';
import { DBM_READER } from '../assets';
import { ByteReader } from '../byte-reader';
import { unreadableFile } from '../errors';
import { missingModule, runPerl } from '../perl';
import { isCutShort } from './berkeley';

export type DbmRecord = [key: Buffer, value: Buffer];

/** Has Perl copy the records, and gives the descriptor of the copy, which is gone once that is closed. */
export function copyRecords(format: PerlFormat): number {
  if (format.module === 'DB_File' && isCutShort(format.path)) throw unreadableFile(format.path, 'it is cut short');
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
  while (reader.remaining > 0) {
    const keyLength = reader.uint32();
    const valueLength = reader.uint32();
    yield [reader.take(keyLength), reader.take(valueLength)];
  }
}

function runReader({ module, path, type }: PerlFormat, copy: number): void {
  const { status, stderr } = runPerl([DBM_READER, module, resolve(path), type ?? ''], { stdout: copy });
  if (status === 0) return;
  if (typeof status === 'string') throw unreadableFile(path, `${status} ended Perl while it read the file`);
  const complaints = decodeText(stderr).trim();
  const lastLine = complaints.slice(complaints.lastIndexOf('\n') + 1).replace(/ at .* line \d+\.$/, '');
  throw missingModule(complaints) ?? unreadableFile(path, lastLine || `Perl ended with the exit code ${status}`);
}
