import {
  GDBM_NEWDB,
  GDBM_READER,
  GDBM_SYNC,
  GDBM_WRCREAT,
  GDBM_WRITER,
  O_CREAT,
  O_RDONLY,
  O_RDWR,
  O_TRUNC,
} from './constants';
import { checkArgument } from '@perltie/kit';
import { Dbm } from './dbm';
import { checkPath, openingBy } from './opening';

/** The bits of GDBM's flags that say how to open the file. */
const OPEN_MASK = 7;

const O_FLAGS: Partial<Record<number, number>> = {
  [GDBM_READER]: O_RDONLY,
  [GDBM_WRITER]: O_RDWR,
  [GDBM_WRCREAT]: O_RDWR | O_CREAT,
  [GDBM_NEWDB]: O_RDWR | O_CREAT | O_TRUNC,
};

const FLAGS = {
  takes: 'GDBM_READER, GDBM_WRITER, GDBM_WRCREAT or GDBM_NEWDB',
  passes: (given: unknown) => Number.isSafeInteger(given) && (Number(given) & OPEN_MASK) in O_FLAGS,
};

/** Perl's GDBM_File: a hash of strings in a file. */
export class GDBM_File extends Dbm<string> {
  constructor(path: string | URL, flags: number, mode = 0o666) {
    const owner = new.target.name;
    checkArgument(owner, 'flags', FLAGS, flags);
    const opening = openingBy(owner, checkPath(owner, path), O_FLAGS[flags & OPEN_MASK]!, mode);
    super({ ...opening, durable: (flags & GDBM_SYNC) !== 0 }, { isBtree: false }, 'strings');
  }

  /** The number of keys. */
  count(): number {
    return this.SCALAR();
  }

  /** In Perl this shrinks the file. Here freed room is always used again, so it only does `sync`. */
  reorganize(): 0 {
    return this.sync();
  }

  /** Commits and closes the file, as `untie` does. */
  close(): 0 {
    this.DESTROY();
    return 0;
  }
}
