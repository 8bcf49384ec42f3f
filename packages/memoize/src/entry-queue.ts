/** What an EntryQueue needs of its entries. One that is in no queue has neither neighbour. */
export interface Linked<E> {
  older: E | undefined;
  newer: E | undefined;
}

/** Entries from oldest to newest, any of which can be removed in constant time. */
export class EntryQueue<E extends Linked<E>> {
  oldest: E | undefined;
  size = 0;
  #newest: E | undefined;

  push(entry: E): void {
    const newest = this.#newest;
    entry.older = newest;
    if (newest === undefined) this.oldest = entry;
    else newest.newer = entry;
    this.#newest = entry;
    this.size++;
  }

  remove(entry: E): void {
    const { older, newer } = entry;
    if (older === undefined) this.oldest = newer;
    else older.newer = newer;
    if (newer === undefined) this.#newest = older;
    else newer.older = older;
    entry.older = entry.newer = undefined;
    this.size--;
  }

  /** Makes an entry the newest. */
  promote(entry: E): void {
    if (entry === this.#newest) return;
    this.remove(entry);
    this.push(entry);
  }
}
