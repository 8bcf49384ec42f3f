import { host } from '../process/host';
import { oneForAllCopies } from '../registry';
import { tryToFlush, type Wait } from './waiting';

/** What others have done to a file. After 'grown', the bytes that were there are the same. */
export type Change = 'nothing' | 'grown' | 'changed';

/** What all the openings of one file have in common. */
interface OpenFile {
  uses: number;
  /** How many writes there have been, and how many of those did more than append. */
  writes: number;
  rewrites: number;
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
  #writesSeen = -1;
  #rewritesSeen: number;

  constructor(stats: Inode) {
    this.identity = identityOf(stats);
    this.#file = openFiles.get(this.identity) ?? { uses: 0, writes: 0, rewrites: 0 };
    this.#file.uses++;
    this.#rewritesSeen = this.#file.rewrites;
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
    if (!appends) this.#rewritesSeen = ++file.rewrites;
    return change;
  }

  /** Makes every opening of the file, this one included, drop what it has read. */
  distrust(): void {
    this.#file.writes++;
    this.#file.rewrites++;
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
    const change = this.#writesSeen === file.writes ? 'nothing' : 'grown';
    const isRewritten = this.#rewritesSeen !== file.rewrites;
    this.#writesSeen = file.writes;
    this.#rewritesSeen = file.rewrites;
    return isRewritten ? 'changed' : change;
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
  for (const file of openFiles.values()) file.writes++;
}
