import { PerltieError } from '@perltie/core';
import { childProcesses, type FileUse, flushAll } from '@perltie/core/internal';

/** For `flock`: a lock that other readers may share. */
export const LOCK_SH = 1;
/** For `flock`: a lock that nobody shares. */
export const LOCK_EX = 2;
/** For `flock`, added to LOCK_SH or LOCK_EX: give false, and do not wait, if the lock is taken. */
export const LOCK_NB = 4;
/** For `flock`: let the lock go. */
export const LOCK_UN = 8;

export const LOCK_OPERATIONS = 'LOCK_SH, LOCK_EX or LOCK_UN, with or without LOCK_NB';

const SWITCHES: Partial<Record<number, string>> = { [LOCK_SH]: '-s', [LOCK_EX]: '-x', [LOCK_UN]: '-u' };

const IN_PERL = 'open my $fh, "<&=", 0 or die "$!\n"; flock $fh, shift or $!{EWOULDBLOCK} ? exit 1 : die "$!\n"';

export const isLockOperation = (given: unknown): boolean =>
  Number.isInteger(given) && SWITCHES[Number(given) & ~LOCK_NB] !== undefined;

interface LockedFile {
  readonly fd: number;
  readonly name: string;
  readonly use: FileUse;
}

/** The locks that this thread holds, each with its kind. Being here keeps a file from being collected and unlocked. */
const held = /* @__PURE__ */ new Map<FileLock, number>();

/** The system's advisory lock on an open file: the one that Perl's `flock` takes. */
export class FileLock {
  readonly #file: LockedFile;

  constructor(file: LockedFile) {
    this.#file = file;
  }

  /** Takes the lock or lets it go, after writing all that waits. It gives false if LOCK_NB is set and the lock is taken. */
  change(operation: number): boolean {
    const kind = operation & ~LOCK_NB;
    flushAll();
    if (!systemLock(this.#file, this.#hasRival(kind) ? operation | LOCK_NB : operation)) {
      if (operation & LOCK_NB) return false;
      const reason =
        'this program holds its lock, and would wait for ever; close or untie what took it, or use `using`';
      throw new PerltieError('EDEADLK', `Cannot lock ${this.#file.name}: ${reason}`);
    }
    if (kind === LOCK_UN) held.delete(this);
    else held.set(this, kind);
    this.#file.use.distrust();
    return true;
  }

  /** Closing a file lets its lock go, so all that was written under the lock must be flushed first. */
  beforeClose(): void {
    if (held.delete(this)) flushAll();
  }

  #hasRival(kind: number): boolean {
    return [...held].some(([other, otherKind]) => {
      const isSameFile = other !== this && other.#file.use.identity === this.#file.use.identity;
      return isSameFile && (kind === LOCK_EX || otherKind === LOCK_EX);
    });
  }
}

/**
 * flock(2), which Node does not have. Such a lock belongs to the open file, not to a process. So a child that is given
 * the file as its input can take the lock, and it is still held here when the child has ended.
 */
function systemLock({ fd, name }: LockedFile, operation: number): boolean {
  const cannotLock = (reason: string) => new PerltieError('ERR_CANNOT_LOCK', `Cannot lock ${name}: ${reason}`);
  const commands = [
    ['flock', SWITCHES[operation & ~LOCK_NB]!, ...(operation & LOCK_NB ? ['-n'] : []), '0'],
    ['perl', '-e', IN_PERL, String(operation)],
  ];
  // Windows ends a lock with the process that took it.
  for (const [program, ...args] of process.platform === 'win32' ? [] : commands) {
    const { error, status, signal, stderr } = childProcesses().spawnSync(program, args, {
      stdio: [fd, 'ignore', 'pipe'],
      env: { PATH: process.env.PATH },
      encoding: 'utf8',
    });
    if (error && 'code' in error && error.code === 'ENOENT') continue;
    if (status === 0) return true;
    if (status === 1 && operation & LOCK_NB && !stderr) return false;
    throw cannotLock(error?.message ?? (stderr.trim() || `${program} ended with ${signal ?? status}`));
  }
  throw cannotLock('that needs a Unix system with the program flock (from util-linux) or perl on the PATH');
}
