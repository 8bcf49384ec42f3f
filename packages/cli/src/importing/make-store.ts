import {
  closeSync,
  fsyncSync,
  linkSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { PerltieError } from '@perltie/core';
import { DBFile } from '@perltie/shared';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Makes a DBFile that appears whole or not at all. It is filled in a folder beside `path`, and then moved. */
export async function makeStore<R>(path: string, fill: (store: DBFile) => Promise<R>): Promise<R> {
  refuseIfExists(path);
  mkdirSync(dirname(path), { recursive: true });
  const folder = mkdtempSync(join(dirname(path), '.perltie-import-'));
  const removeFolder = () => rmSync(folder, { recursive: true, force: true });
  const stopListening = beforeSignal(removeFolder);
  try {
    const draft = join(folder, 'store');
    const result = await fillAndClose(new DBFile(draft), fill);
    moveIntoPlace(draft, path);
    return result;
  } finally {
    removeFolder();
    stopListening();
  }
}

async function fillAndClose<R>(store: DBFile, fill: (store: DBFile) => Promise<R>): Promise<R> {
  try {
    const result = await fill(store);
    store.sync();
    return result;
  } finally {
    store.DESTROY();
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
  flushNames(dirname(path));
}

function flushNames(folder: string): void {
  if (process.platform === 'win32') return;
  const descriptor = openSync(folder, 'r');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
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
