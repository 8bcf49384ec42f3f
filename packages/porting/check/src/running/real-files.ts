// A program that works out a path for itself can reach the user's real files. That cannot be stopped, but it can be seen.
import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { PerltieError } from '@perltie/core';
import { digestOf } from '../comparing/listing';
import { asBytes, isWithin, namesIn, statsOf } from './paths';

const MOST_NAMES = 500;
const MOST_BYTES_TO_DIGEST = 100e6;

/** Watches the user's folder, and some paths outside it. */
export class RealFiles {
  readonly #folder: string;
  readonly #outside: Set<string>;
  readonly #ignored: string;
  readonly #changedInFolder = new Set<string>();
  #stamps: Map<string, string>;

  /** Of a folder among `outside`, only the files directly in it are watched. */
  constructor(folder: string, outside: string[], ignored: string) {
    this.#folder = folder;
    this.#outside = new Set(outside);
    this.#ignored = ignored;
    this.#stamps = this.#look();
  }

  /** The files that have changed since the last call, with a digest of each. `program` has just run. */
  changes(program: string): Map<string, string> {
    const [before, after] = [this.#stamps, (this.#stamps = this.#look())];
    const paths = [...new Set([...before.keys(), ...after.keys()])];
    const changed = paths.filter((path) => before.get(path) !== after.get(path));
    for (const path of changed.filter((one) => isWithin(this.#folder, one))) {
      // Once may be an editor's doing.
      if (this.#changedInFolder.has(path)) throw wroteRealFolder(path, program);
      this.#changedInFolder.add(path);
    }
    return new Map(changed.map((path) => [path, contentsOf(path)]));
  }

  #look(): Map<string, string> {
    const stamps = new Map<string, string>();
    const visit = (path: string, depth: number) => {
      const stats = depth === Infinity ? lstatSync(asBytes(path), { throwIfNoEntry: false }) : statsOf(path);
      if (stats?.isFile()) stamps.set(path, `${stats.ino} ${stats.size} ${stats.ctimeMs}`);
      if (!stats?.isDirectory() || depth === 0 || path === this.#ignored) return;
      const names = (namesIn(path) ?? []).filter((name) => name !== 'node_modules' && name !== '.git');
      if (depth === Infinity || names.length <= MOST_NAMES)
        for (const name of names) visit(join(path, name), depth - 1);
    };
    visit(this.#folder, Infinity);
    for (const path of this.#outside) visit(path, 1);
    return stamps;
  }
}

function contentsOf(path: string): string {
  const size = statsOf(path)?.size;
  try {
    return size === undefined || size > MOST_BYTES_TO_DIGEST ? String(size) : digestOf(asBytes(path));
  } catch {
    return 'unreadable';
  }
}

function wroteRealFolder(path: string, program: string): PerltieError {
  const cause = 'Either a program reaches it by a path that it works out, or another process writes to it';
  return new PerltieError(
    'ERR_REAL_FOLDER_CHANGED',
    `${path} changed during two runs, the last of ${program}. It is your real file, and not a copy, so nothing was compared. ${cause}`,
  );
}
