import { closeSync, constants, mkdtempSync, openSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PerltieError } from '@perltie/core';
import { beforeEmptying, systemError } from '@perltie/core/internal';
import { loanOf } from '@perltie/io/internal';
import { badOption } from '@perltie/kit';
import { encodeText } from '@perltie/text';
import { DiskFile } from './disk-file';

const UNTIE_ADVICE = '. A tied file stays open until it is untied: call untie, or declare the array with `using`';

interface SourceMembers {
  href?: string;
  protocol?: string;
  fd?: unknown;
  fileno?(): unknown;
}

/** Opens a path, or borrows a file that is open already. */
export function openFile(source: unknown, mode: number): DiskFile {
  if (typeof source === 'string') return openPath(source, mode);
  const members = Object(source) as SourceMembers;
  if (members.protocol === 'file:') return openPath(fileURLToPath(String(members.href)), mode);
  const descriptor = typeof source === 'number' ? source : (members.fileno?.() ?? members.fd);
  if (!Number.isInteger(descriptor) || Number(descriptor) < 0) {
    throw badOption('TieFile', 'the file', 'a path, a file: URL, a descriptor, or a handle on an open file', source);
  }
  return borrow(Number(descriptor), mode, source);
}

function openPath(path: string, mode: number): DiskFile {
  const name = JSON.stringify(path);
  const bytes = Buffer.from(encodeText(path));
  if (mode & constants.O_TRUNC) beforeEmptying(bytes);
  let descriptor: number | undefined;
  try {
    // Without O_NONBLOCK, opening a named pipe would wait for a writer before it could be refused.
    descriptor = openSync(bytes, mode | constants.O_NONBLOCK, 0o666);
    return new DiskFile(descriptor, name, { writable: !!(mode & constants.O_RDWR), path: bytes });
  } catch (error) {
    if (descriptor !== undefined) closeSync(descriptor);
    if (error instanceof PerltieError) throw error;
    const isOutOfFiles = (error as NodeJS.ErrnoException).code === 'EMFILE';
    throw systemError(`TieFile: cannot open ${name}`, error, isOutOfFiles ? UNTIE_ADVICE : '');
  }
}

function borrow(descriptor: number, mode: number, lender: unknown): DiskFile {
  const name = `the file on descriptor ${descriptor}`;
  let file: DiskFile | undefined;
  try {
    file = new DiskFile(descriptor, name, { writable: !!(mode & constants.O_RDWR), lender, loan: loanOf(lender) });
    readSync(descriptor, new Uint8Array(1), 0, 1, 0);
    return file;
  } catch (error) {
    file?.close();
    throw error instanceof PerltieError ? error : systemError(`TieFile: ${name} must be open for reading`, error);
  }
}

/** An empty file with no name, so that it goes when it is closed, however the process ends. */
export function openTemporaryFile(): DiskFile {
  const folder = mkdtempSync(join(tmpdir(), 'perltie-'));
  try {
    return openPath(join(folder, 'lines'), constants.O_RDWR | constants.O_CREAT);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
