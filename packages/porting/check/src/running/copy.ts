import {
  accessSync,
  chmodSync,
  constants,
  copyFileSync,
  lstatSync,
  mkdirSync,
  type Stats,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { PerltieError } from '@perltie/core';
import { ancestorsOf, asBytes, destinationOf, isWithin, namesIn, statsOf } from './paths';

const MOST_MEGABYTES = 100;
const MOST_FILES = 10_000;
const MOST_NEIGHBOURS = 500;

/** What Node and TypeScript look for in the folders above a program. */
const PROJECT_FILES = ['node_modules', 'package.json', 'tsconfig.json'];

/** A file or folder to copy, or a link to make. */
type Item = { source: string; stats: Stats } | { target: string };

/** New contents for some files, by their paths. */
export type Contents = ReadonlyMap<string, Uint8Array>;

/**
 * Makes any number of mirrors. A mirror is a folder that stands for `/`. It has copies of the user's folder and of what
 * else was added, each at its own path, and round them links to the real things, so that `../lib` and packages are found.
 */
export class Copier {
  readonly #items = new Map<string, Item>();
  /** The paths that were added. A file that a program makes at one of them, or below it, is made in the mirror. */
  readonly #added = new Set<string>();
  /** The folders above those, with the names in each. */
  readonly #above = new Map<string, string[]>();
  #bytes = 0;

  constructor(folder: string) {
    this.#reserve(folder);
    try {
      this.#add(folder, folder);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      const reason = `${folder} holds more than ${error.message}, too much to copy for each run`;
      throw new PerltieError('ERR_FOLDER_TOO_LARGE', `${reason}; give a smaller folder as --dir`);
    }
  }

  /** Adds a file, a folder, or a path where nothing is yet. It adds nothing if that cannot be read or is too large. */
  tryToAdd(path: string): void {
    const stats = statsOf(path);
    const canBeAdded = stats ? stats.isFile() || stats.isDirectory() : statsOf(dirname(path))?.isDirectory();
    if (!canBeAdded || this.covers(path)) return;
    const [count, bytes] = [this.#items.size, this.#bytes];
    try {
      if (stats) this.#add(path, path);
      // A program that is given a file may well read those beside it, however many there are.
      if (!this.#above.has(dirname(path))) this.#above.set(dirname(path), neighboursIn(dirname(path), MOST_FILES));
      this.#reserve(path);
    } catch {
      for (const added of [...this.#items.keys()].slice(count)) this.#items.delete(added);
      this.#bytes = bytes;
    }
  }

  /** Whether a path is one that was added, or lies below one. */
  covers(path: string): boolean {
    return [path, ...ancestorsOf(path)].some((one) => this.#added.has(one));
  }

  /** The paths of the plain files that are copied. */
  files(): string[] {
    return [...this.#items.keys()].filter((path) => this.hasFile(path));
  }

  hasFile(path: string): boolean {
    const item = this.#items.get(path);
    return item !== undefined && 'stats' in item && item.stats.isFile();
  }

  copyTo(mirror: string, contents: Contents): void {
    const at = (path: string) => asBytes(join(mirror, path));
    for (const folder of this.#above.keys()) mkdirSync(at(folder), { recursive: true });
    // In this order, a folder comes before what is in it.
    for (const [path, item] of [...this.#items].sort(([one], [other]) => one.length - other.length)) {
      if ('target' in item) symlinkSync(asBytes(this.#linkText(path, item.target)), at(path));
      else copy(item.source, at(path), item.stats, contents.get(path));
    }
    for (const [folder, names] of this.#above) {
      for (const path of names.map((name) => join(folder, name))) {
        if (!this.#isMirrored(path)) symlinkSync(asBytes(this.#linkText(path, destinationOf(path, '/'))), at(path));
      }
    }
  }

  #reserve(path: string): void {
    this.#added.add(path);
    for (const folder of ancestorsOf(path)) if (!this.#above.has(folder)) this.#above.set(folder, neighboursIn(folder));
  }

  #isMirrored(path: string): boolean {
    return this.covers(path) || this.#above.has(path);
  }

  /** A link leads to the mirror's own file wherever there is one. The mirror is moved after a run, so that is relative. */
  #linkText(path: string, target: string): string {
    const isInMirror = this.#isMirrored(target) && !/\/node_modules(\/|$)/.test(path);
    return isInMirror ? relative(dirname(path), target) || '.' : target;
  }

  /** Sockets, pipes and devices are left out. A RangeError names the limit that was passed. */
  #add(source: string, path: string): void {
    if (this.#items.has(path)) return;
    const stats = lstatSync(asBytes(source));
    if (stats.isSymbolicLink()) return this.#addLink(source, path);
    if (!stats.isFile() && !stats.isDirectory()) return;
    accessSync(asBytes(source), constants.R_OK);
    this.#items.set(path, { source, stats });
    if (stats.isFile()) this.#bytes += stats.size;
    if (this.#bytes > MOST_MEGABYTES * 1e6) throw new RangeError(`${MOST_MEGABYTES} MB`);
    if (this.#items.size > MOST_FILES) throw new RangeError(`${MOST_FILES} files`);
    for (const name of stats.isDirectory() ? (namesIn(source) ?? []) : []) {
      if (name === 'node_modules') this.#items.set(join(path, name), { target: join(source, name) });
      else if (name !== '.git') this.#add(join(source, name), join(path, name));
    }
  }

  /** What a link leads to outside the mirror is copied in its place, so that a write through the link spares it. */
  #addLink(source: string, path: string): void {
    const target = destinationOf(source, '/');
    const stats = statsOf(target);
    const isCopied = stats?.isFile() || (stats?.isDirectory() && !isWithin(target, source));
    if (isCopied && !this.#isMirrored(target)) return this.#add(target, path);
    if (!stats) this.tryToAdd(target);
    this.#items.set(path, { target });
  }
}

function copy(source: string, target: Buffer, stats: Stats, contents: Uint8Array | undefined): void {
  if (stats.isDirectory()) {
    mkdirSync(target, { recursive: true });
    return chmodSync(target, stats.mode | constants.S_IRWXU);
  }
  if (contents) {
    writeFileSync(target, contents);
    chmodSync(target, stats.mode);
  } else {
    copyFileSync(asBytes(source), target, constants.COPYFILE_FICLONE);
  }
  utimesSync(target, stats.atime, stats.mtime);
}

function neighboursIn(folder: string, most = MOST_NEIGHBOURS): string[] {
  // A folder may let one through and yet not be listed.
  const names = namesIn(folder);
  if (names && names.length <= most) return names;
  return PROJECT_FILES.filter((name) => statsOf(join(folder, name)));
}
