// LMDB maps a file and trusts it: one that is cut short ends the process with SIGBUS. So a file is first looked at with
// plain reads. The offsets are those of LMDB's data version 2 on a 64-bit little-endian machine.
import { fstatSync, readSync, statSync } from 'node:fs';
import { perlFormatOf } from '../perl-format';
import { FORMAT_VERSION } from '../store';
import { fileError } from '../system/errors';
import { withFileIfThere } from '../system/file-system';
import { FORMAT_KEY } from '../records/records';

/** What follows a store's name in those of the files beside it, which hold no data. */
export const COMPANION_ENDINGS: readonly string[] = ['-gate-lock', '-lock', '-gate', '-turn'];

const PAGE = { flags: 18, nodeBytes: 20, header: 24 };
const META = {
  magic: 24,
  version: 28,
  pageSize: 48,
  freeRoot: 88,
  mainRoot: 136,
  lastPage: 144,
  commit: 152,
  end: 160,
};
const NODE = { flags: 4, keySize: 6, header: 8 };
const MAGIC = 0xbeefc0de;
const DATA_VERSION = 2;
const BRANCH_PAGE = 1;
const LEAF_PAGE = 2;
const OVERFLOWS = 1;
const NO_PAGE = -1;
const MAX_DEPTH = 32;

/** Throws unless the file is a whole store of a version that we read, or has yet to be written. It changes nothing. */
export function verify(path: string): 'store' | 'blank' {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isFile() === false) throw notAStore(path);
  if (!stats?.size) return 'blank';
  return withFileIfThere(path, (descriptor) => new PageFile(path, descriptor).verify()) ?? 'blank';
}

/** Whether the file is a whole store that this release reads. */
export function isStoreFile(path: string): boolean {
  try {
    return verify(path) === 'store';
  } catch {
    return false;
  }
}

/** Opened as a new store, a Perl program's data would seem to be gone. */
export function refusePerlFile(path: string): void {
  const format = perlFormatOf(path);
  if (!format) return;
  const advice = `convert it with: perltie import ${JSON.stringify(path)} NEW`;
  throw fileError('ERR_NOT_A_STORE', path, `is not a perltie store, but data of Perl's ${format.module}; ${advice}`);
}

function notAStore(path: string): Error {
  return fileError('ERR_NOT_A_STORE', path, 'is not a perltie store');
}

function int64(bytes: Buffer, offset: number): number {
  return Number(bytes.readBigInt64LE(offset));
}

class PageFile {
  readonly #path: string;
  readonly #descriptor: number;
  readonly #size: number;
  #pageSize = 0;

  constructor(path: string, descriptor: number) {
    this.#path = path;
    this.#descriptor = descriptor;
    this.#size = fstatSync(descriptor).size;
  }

  verify(): 'store' | 'blank' {
    const meta = this.#newerMeta();
    if (int64(meta, META.commit) === 0) return 'blank';
    const mainRoot = int64(meta, META.mainRoot);
    if (mainRoot === NO_PAGE) throw notAStore(this.#path);
    try {
      this.#verifyFormat(mainRoot);
      // A sound file may end early too, if its last pages are free. Only the trees can tell.
      if (this.#size < (int64(meta, META.lastPage) + 1) * this.#pageSize) {
        if (this.#size % this.#pageSize !== 0) throw this.#cutShort();
        for (const root of [mainRoot, int64(meta, META.freeRoot)]) if (root !== NO_PAGE) this.#verifyTree(root);
      }
    } catch (error) {
      throw (error as { code?: string }).code === 'ERR_OUT_OF_RANGE' ? this.#damaged() : error;
    }
    return 'store';
  }

  /** The first two pages each describe a commit. */
  #newerMeta(): Buffer {
    const isMeta = (page: Buffer) =>
      page.readUInt32LE(META.magic) === MAGIC && page.readUInt16LE(META.version) === DATA_VERSION;
    const head = this.#read(0, META.end);
    if (!isMeta(head)) throw notAStore(this.#path);
    if (this.#size < META.end) throw this.#cutShort();
    this.#pageSize = head.readUInt32LE(META.pageSize);
    if (this.#pageSize < 512 || this.#pageSize > 65536) throw this.#damaged();
    const second = this.#page(1);
    if (!isMeta(second)) throw this.#damaged();
    return int64(second, META.commit) > int64(head, META.commit) ? second : head;
  }

  #verifyFormat(number: number, depth = 0): void {
    const { isBranch, nodes } = this.#treePage(number, depth);
    const [first] = nodes;
    if (isBranch) return this.#verifyFormat(first.readUIntLE(0, 6), depth + 1);
    const keyEnd = NODE.header + first.readUInt16LE(NODE.keySize);
    const version = first.toString('latin1', keyEnd, keyEnd + first.readUInt32LE(0));
    if (first.toString('latin1', NODE.header, keyEnd) !== FORMAT_KEY || !/^[1-9]\d*$/.test(version)) {
      throw notAStore(this.#path);
    }
    if (Number(version) > FORMAT_VERSION) {
      const fault = `has format version ${version}, which is newer than this perltie reads (${FORMAT_VERSION})`;
      throw fileError('ERR_STORE_VERSION', this.#path, fault);
    }
  }

  #verifyTree(number: number, depth = 0): void {
    const { isBranch, nodes } = this.#treePage(number, depth);
    for (const node of nodes) {
      if (isBranch) this.#verifyTree(node.readUIntLE(0, 6), depth + 1);
      else if (node.readUInt16LE(NODE.flags) & OVERFLOWS) {
        const start = int64(node, NODE.header + node.readUInt16LE(NODE.keySize)) * this.#pageSize;
        if (start + PAGE.header + node.readUInt32LE(0) > this.#size) throw this.#cutShort();
      }
    }
  }

  #treePage(number: number, depth: number): { isBranch: boolean; nodes: Buffer[] } {
    const page = this.#page(number);
    const flags = page.readUInt16LE(PAGE.flags);
    const length = page.readUInt16LE(PAGE.nodeBytes) >> 1;
    if (!(flags & (BRANCH_PAGE | LEAF_PAGE)) || length === 0 || depth > MAX_DEPTH) throw this.#damaged();
    const body = page.subarray(PAGE.header);
    const nodes = Array.from({ length }, (_, index) => body.subarray(body.readUInt16LE(index * 2)));
    return { isBranch: !!(flags & BRANCH_PAGE), nodes };
  }

  #page(number: number): Buffer {
    if (number < 0 || (number + 1) * this.#pageSize > this.#size) throw this.#cutShort();
    return this.#read(number * this.#pageSize, this.#pageSize);
  }

  #read(position: number, length: number): Buffer {
    const bytes = Buffer.alloc(length);
    readSync(this.#descriptor, bytes, 0, length, position);
    return bytes;
  }

  #cutShort(): Error {
    return fileError('ERR_STORE_DAMAGED', this.#path, `is cut short: it ends after ${this.#size} bytes`);
  }

  #damaged(): Error {
    return fileError('ERR_STORE_DAMAGED', this.#path, 'is damaged');
  }
}
