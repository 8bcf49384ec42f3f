import { spawnSync } from 'node:child_process';
import { PerltieError } from '@perltie/core';
import type { Check } from '@perltie/kit';
import type { DiskFile } from './disk-file';

/** For `flock`: a lock that other readers may share. */
export const LOCK_SH = 1;
/** For `flock`: a lock that nobody shares. */
export const LOCK_EX = 2;
/** For `flock`, added to LOCK_SH or LOCK_EX: give false, and do not wait, if the lock is taken. */
export const LOCK_NB = 4;
/** For `flock`: let the lock go. */
export const LOCK_UN = 8;

const SWITCHES = new Map([
  [LOCK_SH, '-s'],
  [LOCK_EX, '-x'],
  [LOCK_UN, '-u'],
]);

export const lockOperation: Check<number> = {
  takes: 'LOCK_SH, LOCK_EX or LOCK_UN, with or without LOCK_NB',
  passes: (given) => Number.isInteger(given) && SWITCHES.has(Number(given) & ~LOCK_NB),
};

const IN_PERL = 'open my $fh, "<&=", 0 or die "$!\n"; flock $fh, shift or $!{EWOULDBLOCK} ? exit 1 : die "$!\n"';

/**
 * The system's flock(2), which Node does not have. Such a lock belongs to the open file, not to a process. So a child
 * that is given the file as its input can take the lock, and it is still held here when the child has ended.
 */
export function flock(file: DiskFile, operation: number): boolean {
  const commands = [
    ['flock', SWITCHES.get(operation & ~LOCK_NB)!, ...(operation & LOCK_NB ? ['-n'] : []), '0'],
    ['perl', '-e', IN_PERL, String(operation)],
  ];
  // Windows ends a lock with the process that took it.
  for (const [program, ...args] of process.platform === 'win32' ? [] : commands) {
    const { error, status, signal, stderr } = spawnSync(program, args, {
      stdio: [file.descriptor, 'ignore', 'pipe'],
      env: { PATH: process.env.PATH },
      encoding: 'utf8',
    });
    if ((error as { code?: string } | undefined)?.code === 'ENOENT') continue;
    if (status === 0) return true;
    if (status === 1 && operation & LOCK_NB && !stderr) return false;
    throw cannotLock(file, error?.message ?? (stderr.trim() || `${program} ended with ${signal ?? status}`));
  }
  throw cannotLock(file, 'that needs a Unix system with the program flock (from util-linux) or perl on the PATH');
}

function cannotLock(file: DiskFile, reason: string): PerltieError {
  return new PerltieError('ERR_CANNOT_LOCK', `TieFile: cannot lock ${file.name}: ${reason}`);
}
