import { host } from '../process/host';
import { oneForAllCopies } from '../registry';
import { tryToFlush, type Wait } from './waiting';

/** What others have done to a file: only appended to it, or more. It is 'unknown' once another process has had a turn. */
export type Change = 'nothing' | 'grown' | 'changed' | 'unknown';

/** What all the openings of one file have in common. */
interface OpenFile {
  uses: number;
  /** How many writes there have been. */
  writes: number;
  /** The number of the last write that did more than append, and of the last that another process may have made. */
  lastRewrite: number;
  lastOutside: number;
  /** Only the last to write can have writes waiting, since each writer flushes the one before. */
  lastWriter?: FileUse;
}

const openFiles = /* @__PURE__ */ oneForAllCopies('files', new Map<string, OpenFile>());

interface Inode {
  dev: number;
  ino: number;
}

/** The device and the inode, which are the same for every path to one file. */
export const identityOf = ({ dev, ino }: Inode): string => `${dev}:${ino}`;

/**
 * One opening of a file, by a handle or a tie. Each calls `beforeRead` or `beforeWrite` ahead of every operation, even
 * one that its buffer serves. So they act on the file in the program's order, whatever names they know it by.
 */
export class FileUse {
  readonly identity: string;
  readonly #file: OpenFile;
  /** How many writes this opening knows of; -1 until its first call, before which it has read nothing. */
  #writesSeen = -1;

  constructor(stats: Inode) {
    this.identity = identityOf(stats);
    this.#file = openFiles.get(this.identity) ?? { uses: 0, writes: 0, lastRewrite: -1, lastOutside: -1 };
    this.#file.uses++;
    openFiles.set(this.identity, this.#file);
  }

  /** Flushes what the others have written, and says what that may have done to bytes that the caller read earlier. */
  beforeRead(): Change {
    return this.#writesSeen === this.#file.writes ? 'nothing' : this.#catchUp('turn');
  }

  /** The same before a write. Lines that wait for the program's request go first too, or they would later undo it. */
  beforeWrite(appends: boolean): Change {
    const file = this.#file;
    const change = file.lastWriter === this ? this.beforeRead() : this.#catchUp('request');
    file.lastWriter = this;
    this.#writesSeen = ++file.writes;
    if (!appends) file.lastRewrite = file.writes;
    return change;
  }

  /** Makes every opening of the file, this one included, drop what it has read. */
  distrust(): void {
    this.#file.lastRewrite = ++this.#file.writes;
  }

  /** Call it once, when the descriptor is closed or given back. */
  close(): void {
    if (--this.#file.uses === 0) openFiles.delete(this.identity);
  }

  #catchUp(wait: Wait): Change {
    const file = this.#file;
    if (file.lastWriter && file.lastWriter !== this) {
      const [failure] = tryToFlush(wait, this.identity);
      if (failure) throw failure;
    }
    const seen = this.#writesSeen;
    this.#writesSeen = file.writes;
    if (seen === file.writes || seen < 0) return 'nothing';
    return seen < file.lastRewrite ? 'changed' : seen < file.lastOutside ? 'unknown' : 'grown';
  }
}

/** Call it before a path is opened with O_TRUNC, which is a write like any other. */
export function beforeEmptying(path: Uint8Array): void {
  const stats = openFiles.size > 0 && statsOf(path);
  if (!stats) return;
  const use = new FileUse(stats);
  try {
    use.beforeWrite(false);
  } finally {
    use.close();
  }
}

function statsOf(path: Uint8Array) {
  try {
    return host()?.getBuiltinModule('node:fs').statSync(Buffer.from(path), { throwIfNoEntry: false });
  } catch {
    // Opening the path fails too, and gives the reason.
    return undefined;
  }
}

/** Makes each opening of each file look at it again, since another process may have written to it. */
export function expectOutsideWrites(): void {
  for (const file of openFiles.values()) file.lastOutside = ++file.writes;
}
