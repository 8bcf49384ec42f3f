import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { isAbsolute, join, relative } from 'node:path';
import { Copier } from './copy';
import { ancestorsOf, isWithin } from './paths';

/** What Node and TypeScript look for in the folders above a program. */
const PROJECT_FILES = ['node_modules', 'package.json', 'tsconfig.json'];
const MOST_NEIGHBOURS = 500;

/** A temporary folder, in which each run gets a new copy of the user's. */
export class Scratch {
  readonly root: string;
  /** Where the copy is during a run. It is the same for all, in case a program prints it. */
  readonly copy: string;
  readonly #original: string;
  readonly #copier: Copier;
  #kept = 0;

  constructor(original: string) {
    this.#original = original;
    this.#copier = new Copier(original);
    this.root = realpathSync(mkdtempSync(join(tmpdir(), 'perltie-check-')));
    this.copy = this.mirrored(original);
    this.#linkNeighbours();
  }

  makeCopy(): void {
    this.#copier.copyTo(this.copy);
  }

  /** Moves the copy out of the next run's way, and says where to. */
  keepCopy(): string {
    const kept = this.path(`run-${++this.#kept}`);
    if (existsSync(this.copy)) renameSync(this.copy, kept);
    else mkdirSync(kept);
    return kept;
  }

  /** An absolute path into the user's folder becomes one into the copy. Any other text stays as it is. */
  inCopy(text: string): string {
    const isInside = isAbsolute(text) && `${text}/`.startsWith(`${this.#original}/`);
    return isInside ? this.copy + text.slice(this.#original.length) : text;
  }

  /** Where a program in the copy finds a path that is in the user's folder, or in one above it. */
  mirrored(path: string): string {
    return join(this.root, 'copy', path);
  }

  /** The user's own path for one that a program saw. */
  inOriginal(path: string): string {
    const mirror = this.mirrored('/');
    return isWithin(mirror, path) ? join('/', relative(mirror, path)) : path;
  }

  /** A path for the check's own use. */
  path(name: string): string {
    return join(this.root, name);
  }

  remove(): void {
    rmSync(this.root, { recursive: true, force: true });
  }

  /** Surrounds the copy with links to what surrounds the original, so that `../lib` and packages are found. */
  #linkNeighbours(): void {
    for (const folder of ancestorsOf(this.#original)) {
      mkdirSync(this.mirrored(folder), { recursive: true });
      for (const name of neighboursIn(folder)) {
        const real = join(folder, name);
        if (!isWithin(real, this.#original)) symlinkSync(real, this.mirrored(real));
      }
    }
  }
}

function neighboursIn(folder: string): string[] {
  try {
    const names = readdirSync(folder);
    if (names.length <= MOST_NEIGHBOURS) return names;
  } catch {
    // A folder may let one through and yet not be listed.
  }
  return PROJECT_FILES.filter((name) => existsSync(join(folder, name)));
}
