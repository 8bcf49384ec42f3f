import type { DiffLine } from '../report';
import type { Run } from '../run';
import type { Comparison, Names } from './comparison';
import { shortDiff } from './lines';
import { isTouched, linesOfStore, lockFilesOf, type Store, storesOf } from './stores';

type Stores = Map<string, Store>;

interface StoreComparison extends Comparison {
  /** The files whose bytes need no comparing. */
  covered: Set<string>;
}

/** Compares stores by what they hold. */
export function compareStores(left: Run, right: Run, names: Names): StoreComparison {
  const [ours, theirs] = [storesOf(left), storesOf(right)];
  const result: StoreComparison = { differences: [], notes: [], covered: new Set([left, right].flatMap(lockFilesOf)) };
  const cover = (...stores: Store[]) =>
    stores.flatMap(({ files }) => files).forEach((file) => result.covered.add(file));
  const twins = twinsOf(ours, theirs);
  for (const store of ours.values()) {
    if ([...twins.values()].some(({ name }) => name === store.name)) continue;
    const other = twins.get(store) ?? theirs.get(store.name);
    if (other) {
      cover(store, other);
      if (isTouched(store) || isTouched(other)) compareTwo(store, other, names, result);
    } else if (store.format !== 'DBFile' && isWrittenOtherwise(store, right)) {
      cover(store);
      result.covered.add(store.name);
      result.notes.push(
        `Skipped ${store.name}: ${names[0]} left a ${store.format} file, and ${names[1]} another kind.`,
      );
    }
  }
  return result;
}

/**
 * A twin is the DBFile that a port uses in place of a store of Perl's with another name, since an import cannot have
 * its source's. It has the same name up to the ending, or else the two were there at the start and are the only ones.
 * Stores that were written get the first choice.
 */
function twinsOf(ours: Stores, theirs: Stores): Map<Store, Store> {
  const isLeftAlone = (store: Store | undefined) => !store || !isTouched(store);
  // A DBFile that has the very name of a store of Perl's stands for that one, and for no other.
  const isTaken = (name: string) =>
    ours.has(name) && theirs.has(name) && ours.get(name)!.format !== theirs.get(name)!.format;
  const candidates = (stores: Stores, others: Stores) =>
    [...stores.values()]
      .filter(({ name }) => !isTaken(name) && isLeftAlone(others.get(name)))
      .sort((one, other) => Number(isTouched(other)) - Number(isTouched(one)));
  const perls = candidates(ours, theirs).filter(({ format }) => format !== 'DBFile');
  const ports = candidates(theirs, ours).filter(({ format }) => format === 'DBFile');
  const isOnlyPair = perls.length === 1 && ports.length === 1 && theirs.has(perls[0].name) && ours.has(ports[0].name);
  const twins = new Map<Store, Store>();
  for (const store of perls) {
    const index = ports.findIndex(
      ({ name }) => isOnlyPair || stemsOf(name).some((stem) => stemsOf(store.name).includes(stem)),
    );
    if (index >= 0) twins.set(store, ports.splice(index, 1)[0]);
  }
  return twins;
}

function stemsOf(name: string): string[] {
  return [name, name.replace(/(?<=[^/])\.[^./]*$/, '')];
}

/** Whether a run wrote a file that is no store under a store's name: JSON for Storable, say. */
function isWrittenOtherwise({ name }: Store, run: Run): boolean {
  const entry = run.after.get(name);
  return entry?.kind === 'file' && entry.contents !== run.before.get(name)?.contents;
}

function compareTwo(left: Store, right: Store, names: Names, { differences, notes }: Comparison): void {
  const title = left.name === right.name ? left.name : `${left.name} and ${right.name}`;
  const formats = left.format === right.format ? left.format : `${left.format} and ${right.format}`;
  const differ = (summary: string, diff: DiffLine[] = []) =>
    void differences.push({ subject: 'file', path: left.name, summary, diff });
  const [ours, theirs] = [left, right].map(linesOrReason);
  if (typeof ours === 'string') return void notes.push(`Skipped ${title} (${formats}): ${ours}`);
  if (typeof theirs === 'string') return differ(`The store that ${names[1]} left cannot be read: ${theirs}`);
  const diff = shortDiff(ours, theirs);
  if (diff.length > 0) differ(`The entries of ${title} differ (${formats})`, diff);
  else notes.push(`Compared ${title} (${formats}) by content.`);

  // A DBFile is private unless it is told otherwise, so this is common in a port that is right.
  const [ourMode, theirMode] = [left, right].map(({ run, files }) => run.after.get(files[0])?.permissions.toString(8));
  if (ourMode === theirMode) return;
  notes.push(`The permissions of ${title} are 0${ourMode} after ${names[0]}, and 0${theirMode} after ${names[1]}.`);
}

function linesOrReason(store: Store): string[] | string {
  try {
    return linesOfStore(store);
  } catch (error) {
    return (error as Error).message.replaceAll(`${store.run.folder}/`, '');
  }
}
