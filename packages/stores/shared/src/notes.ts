import type { Table, Volume } from './store';

/** A namespace's notes are the keys of another namespace, whose name begins with this. */
const PREFIX = '\x1dnotes ';
/** JSON's `1`: an entry needs some value. */
const PRESENT = Buffer.from('j1');

/** Names that a layer such as `memoize` keeps beside a hash's entries. They are not listed. */
export interface Notes {
  has(name: string): boolean;
  add(name: string): void;
}

export function notesTableOf(volume: Volume, namespace: string): Table {
  return volume.table(PREFIX + namespace);
}

export function notesIn(table: Table): Notes {
  return { has: (name) => table.has(name), add: (name) => table.set(name, PRESENT) };
}

/** The namespaces that hold a user's entries. */
export function namespacesOf(volume: Volume): string[] {
  return volume.namespaces().filter((name) => !name.startsWith(PREFIX));
}
