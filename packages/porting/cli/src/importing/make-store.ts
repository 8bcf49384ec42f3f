import { linkSync, lstatSync, mkdirSync, mkdtempSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { PerltieError } from '@perltie/core';
import { systemError } from '@perltie/core/internal';
import { flush, StoreLoader } from '@perltie/shared/internal';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Makes a store that appears whole or not at all. It is filled in a folder beside `path`, and then moved. */
export async function makeStore<R>(
  path: string,
  options: { duplicates: boolean },
  fill: (store: StoreLoader, folder: string) => Promise<R>,
): Promise<R> {
  const { folder, remove } = makeFolderBeside(path);
  const stopListening = beforeSignal(remove);
  let store;
  try {
    const draft = join(folder, 'store');
    store = new StoreLoader(draft, options);
    const result = await fill(store, folder);
    store.finish();
    moveIntoPlace(draft, path);
    return result;
  } finally {
    store?.close();
    remove();
    stopListening();
  }
}

/** `remove` also takes away the folders that were made on the way, if they are empty. */
function makeFolderBeside(path: string): { folder: string; remove: () => void } {
  const parent = dirname(resolve(path));
  try {
    refuseIfExists(path);
    const firstMade = mkdirSync(parent, { recursive: true });
    const folder = mkdtempSync(join(parent, '.perltie-import-'));
    const remove = () => {
      rmSync(folder, { recursive: true, force: true });
      if (firstMade !== undefined) removeEmpty(parent, firstMade);
    };
    return { folder, remove };
  } catch (error) {
    throw error instanceof PerltieError ? error : systemError(`Cannot make ${path}`, error);
  }
}

function removeEmpty(lowest: string, highest: string): void {
  try {
    for (let folder = lowest; folder.length >= highest.length; folder = dirname(folder)) rmdirSync(folder);
  } catch {
    // The new store is in it, or something of another process's.
  }
}

function refuseIfExists(path: string): void {
  if (!lstatSync(path, { throwIfNoEntry: false })) return;
  throw new PerltieError('ERR_EXISTS', `${path} exists already, and import replaces nothing`);
}

/** A link, unlike a rename, cannot replace a file that has appeared meanwhile. */
function moveIntoPlace(draft: string, path: string): void {
  try {
    linkSync(draft, path);
  } catch {
    refuseIfExists(path);
    // Some file systems have no links.
    renameSync(draft, path);
  }
  rmSync(draft, { force: true });
  flush(dirname(path));
}

/** Has `tidy` run before a signal ends the process. Gives the function that undoes this. */
function beforeSignal(tidy: () => void): () => void {
  function stopListening(): void {
    for (const signal of SIGNALS) process.off(signal, end);
  }
  function end(signal: NodeJS.Signals): void {
    tidy();
    stopListening();
    process.kill(process.pid, signal);
  }
  for (const signal of SIGNALS) process.on(signal, end);
  return stopListening;
}
