import {
  accessSync,
  chmodSync,
  constants,
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  type Stats,
  statSync,
  symlinkSync,
  utimesSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { PerltieError } from '@perltie/core';
import { isWithin } from './paths';

const MOST_MEGABYTES = 100;
const MOST_FILES = 10_000;

/** A file, folder or link to make, as a path from the top. */
type Item = { path: string; source: string; stats: Stats } | { path: string; link: string };

/** A list of what is in a folder, from which any number of copies are made. */
export class Copier {
  readonly #top: string;
  readonly #items: Item[] = [];
  #bytes = 0;

  constructor(top: string) {
    this.#top = top;
    this.#addContents(top, '');
  }

  copyTo(folder: string): void {
    mkdirSync(folder);
    for (const item of this.#items) {
      const target = join(folder, item.path);
      if ('link' in item) {
        symlinkSync(item.link, target);
      } else if (item.stats.isDirectory()) {
        mkdirSync(target);
        chmodSync(target, item.stats.mode | constants.S_IRWXU);
      } else {
        copyFileSync(item.source, target, constants.COPYFILE_FICLONE);
        utimesSync(target, item.stats.atime, item.stats.mtime);
      }
    }
  }

  #addContents(folder: string, path: string): void {
    for (const name of readdirSync(folder)) {
      if (name === 'node_modules') this.#items.push({ path: join(path, name), link: join(folder, name) });
      else if (name !== '.git') this.#add(join(folder, name), join(path, name));
    }
  }

  /** Sockets, pipes and devices are left out. */
  #add(source: string, path: string): void {
    const stats = lstatSync(source);
    if (stats.isSymbolicLink()) return this.#addLink(source, path);
    if (!stats.isFile() && !stats.isDirectory()) return;
    accessSync(source, constants.R_OK);
    this.#items.push({ path, source, stats });
    if (stats.isFile()) this.#bytes += stats.size;
    if (this.#bytes > MOST_MEGABYTES * 1e6) throw this.#tooLarge(`${MOST_MEGABYTES} MB`);
    if (this.#items.length > MOST_FILES) throw this.#tooLarge(`${MOST_FILES} files`);
    if (stats.isDirectory()) this.#addContents(source, path);
  }

  /** What a link leads to outside the folder is copied too, so that a write through the link spares it. */
  #addLink(source: string, path: string): void {
    if (!existsSync(source)) return void this.#items.push({ path, link: readlinkSync(source) });
    const real = realpathSync(source);
    const stats = statSync(real);
    const isCircle = isWithin(real, source) || isWithin(real, this.#top);
    if (isWithin(this.#top, real)) {
      this.#items.push({ path, link: relative(dirname(join(this.#top, path)), real) || '.' });
    } else if (stats.isFile() || (stats.isDirectory() && !isCircle)) {
      this.#add(real, path);
    } else {
      this.#items.push({ path, link: real });
    }
  }

  #tooLarge(limit: string): PerltieError {
    const message = `${this.#top} holds more than ${limit}, too much to copy for each run; give a smaller folder as --dir`;
    return new PerltieError('ERR_FOLDER_TOO_LARGE', message);
  }
}
