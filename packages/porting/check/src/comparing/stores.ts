// A store is a file of keys and values: one of Perl's DBM or Storable files, or a DBFile, as `perltie/dbm` makes too.
import { join, relative } from 'node:path';
import { str } from '@perltie/core';
import { readPerlFile } from '@perltie/perl-data';
import { COMPANION_ENDINGS, isStoreFile, pairsOfStore, type PerlFormat, perlFormatOf } from '@perltie/shared/internal';
import { decodeText } from '@perltie/text';
import type { Run } from '../run';
import { isSameEntry } from './listing';

export interface Store {
  /** What a program calls it, as a path from the folder. */
  name: string;
  format: PerlFormat['module'] | 'DBFile';
  files: string[];
  run: Run;
}

/** The stores that a run left, by name. */
export function storesOf(run: Run): Map<string, Store> {
  const stores = new Map<string, Store>();
  for (const [path, { kind }] of run.after) {
    const store = kind === 'file' ? storeAt(path, run) : undefined;
    if (store) stores.set(store.name, store);
  }
  for (const store of [...stores.values()]) if (store.format === 'DBFile') stores.delete(`${store.name}-gate`);
  return stores;
}

/** The files that DBFiles keep their locks in. They come and go with readers, and outlast a store that is renamed or removed. */
export function lockFilesOf(run: Run): string[] {
  const stores = [...run.after.keys()].flatMap((path) => /^(.*)-gate-lock$/s.exec(path)?.[1] ?? []);
  return stores.flatMap((store) => COMPANION_ENDINGS.map((ending) => store + ending));
}

export function filesOfPerlStore({ module, path }: PerlFormat): string[] {
  return module === 'SDBM_File' || module === 'NDBM_File' ? [`${path}.pag`, `${path}.dir`] : [path];
}

/** Whether a run made the store, or changed its bytes. */
export function isTouched({ files, run }: Store): boolean {
  return files.some((file) => !isSameEntry(run.before.get(file), run.after.get(file)));
}

/** A line for each entry, in the order of the keys. A number reads as its text does, since a DBM file holds only text. */
export function linesOfStore({ files, format, run }: Store): string[] {
  const path = join(run.folder, files[0]);
  const entries = format === 'DBFile' ? pairsOfStore(path) : readPerlFile(path, { onNote() {} });
  const lines = Array.from(entries, ([key, value]) => ({
    key,
    line: `${quoted(key)} => ${textOf(value ?? '', [])}\n`,
  }));
  // The sort is stable, so the duplicates of a key keep their order, which a program can see.
  return lines.sort((one, other) => Number(one.key > other.key) - Number(one.key < other.key)).map(({ line }) => line);
}

function storeAt(path: string, run: Run): Store | undefined {
  const format = perlFormatOf(join(run.folder, path));
  // A damaged DBFile is known by its gate.
  if (!format && (run.after.has(`${path}-gate`) || isStoreFile(join(run.folder, path)))) {
    return { name: path, format: 'DBFile', files: [path], run };
  }
  if (!format) return undefined;
  const files = filesOfPerlStore(format).map((file) => relative(run.folder, file));
  return { name: relative(run.folder, format.path), format: format.module, files, run };
}

function textOf(value: unknown, above: object[]): string {
  if (value == null) return 'undef';
  if (typeof value !== 'object') return quoted(str(value));
  if (above.includes(value)) return `(${above.length - above.indexOf(value)} levels up)`;
  const inner = (part: unknown) => textOf(part, [...above, value]);
  if (Array.isArray(value)) return `[${Array.from(value, inner).join(', ')}]`;
  if (ArrayBuffer.isView(value))
    return quoted(decodeText(new Uint8Array(value.buffer, value.byteOffset, value.byteLength)));
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (kind !== 'Object')
    return `${kind} ${Symbol.iterator in value ? inner([...(value as Set<unknown>)]) : quoted(str(value))}`;
  const pairs = Object.entries(value).map(([key, part]) => `${quoted(key)} => ${inner(part)}`);
  return `{ ${pairs.sort().join(', ')} }`;
}

function quoted(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}
