// What works on the file under a handle, and not on its text.
import { kindOf, PerltieError } from '@perltie/core';
import { badArgument } from '@perltie/core/internal';
import type { Channel } from './channel';
import { isLockOperation, LOCK_OPERATIONS } from './files/lock';
import type { Loan } from './loan';
import { globOf, RoutedHandle } from './routed-handle';
import { fileOf, StdHandle } from './std-handle';
import type { Handle } from './types';

/** The file of a StdHandle, or else the one that the handle has open, whether or not a tie hides it. */
function channelOf(handle: Handle): Channel | undefined {
  const { tied, plain } = globOf(handle);
  return tied instanceof StdHandle ? channelOf(fileOf(tied)) : plain.channel;
}

/** `flock $fh, $operation`. It gives false if LOCK_NB is set and the lock is taken. */
export function flock(handle: Handle, operation: number): boolean {
  if (kindOf(handle) !== 'handle') throw badArgument('flock takes a handle', handle);
  if (!isLockOperation(operation)) throw badArgument(`flock takes ${LOCK_OPERATIONS}`, operation);
  const lock = channelOf(handle)?.medium.lock;
  if (!lock) throw new PerltieError('EBADF', 'Cannot lock a handle that is not open on a file');
  return lock.change(operation);
}

/** The descriptor that a child process should get for a handle. As in Perl, a tie makes no difference. */
export function descriptorOf(handle: Handle): number | undefined {
  const fd = globOf(handle).plain.FILENO();
  return fd === -1 ? undefined : fd;
}

/** Borrows the file of a handle. Any other value gives `undefined`, and so does a handle whose file is elsewhere. */
export function loanOf(source: unknown): Loan | undefined {
  if (!(source instanceof RoutedHandle)) return undefined;
  const channel = channelOf(source);
  return channel && channel.medium.fileno === source.fileno() ? channel.lend() : undefined;
}
