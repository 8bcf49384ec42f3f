import { readdirSync, readlinkSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { decodeText, encodeText } from '@perltie/text';

/** Linux gives up on a chain of links after this many. */
const MOST_LINKS = 40;

/** Whether an absolute path is the folder, or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** The folders above a path, the nearest first. */
export function ancestorsOf(path: string): string[] {
  const parent = dirname(path);
  return parent === path ? [] : [parent, ...ancestorsOf(parent)];
}

/** A path as bytes, since the name of a file need not be UTF-8. */
export function asBytes(path: string): Buffer {
  return Buffer.from(encodeText(path));
}

/** The file that a program in `folder` reaches by a path, with every link followed. The file need not exist. */
export function destinationOf(path: string, folder: string, linksLeft = MOST_LINKS): string {
  // `resolve` would take `link/..` for the folder that holds the link.
  const whole = isAbsolute(path) ? path : `${folder}/${path}`;
  const real = attempt(() => decodeText(realpathSync.native(asBytes(whole), 'buffer')));
  if (real !== undefined) return real;
  const parent = destinationOf(dirname(whole), folder, linksLeft);
  const target = linksLeft > 0 ? attempt(() => readlinkSync(asBytes(whole))) : undefined;
  return target === undefined ? join(parent, basename(whole)) : destinationOf(target, parent, linksLeft - 1);
}

/** What is at a path, or `undefined` if the text leads nowhere, as any text that a user gives may. */
export function statsOf(path: string): Stats | undefined {
  return attempt(() => statSync(asBytes(path), { throwIfNoEntry: false }));
}

/** The names in a folder, or `undefined` if it cannot be listed. */
export function namesIn(folder: string): string[] | undefined {
  return attempt(() => readdirSync(asBytes(folder), 'buffer').map(decodeText));
}

function attempt<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}
