import { show } from '@perltie/core';

/** A file can name any number of classes, and each has a note. */
const MOST_NOTES = 50;

/** Gathers remarks on a file's values, so that each is made once, however many values it is true of. */
export class Notes {
  readonly #notes = new Map<string, { first: string | undefined; count: number }>();

  /** `example` is a key, or with `'in'` the string itself. It is left out for a remark on the whole file. */
  add(text: string, example?: string, place: 'under the key' | 'in' = 'under the key'): void {
    const isRoom = this.#notes.size < MOST_NOTES || this.#notes.has(text);
    const kept = isRoom ? text : 'There were more such changes';
    const note = this.#notes.get(kept) ?? {
      first: example === undefined ? undefined : `${place} ${show(example)}`,
      count: 0,
    };
    note.count++;
    this.#notes.set(kept, note);
  }

  /** Adds the remarks on one value. */
  addAll(texts: string[], key: string): void {
    if (texts.length > 0) for (const text of new Set(texts)) this.add(text, key);
  }

  sentences(): string[] {
    return Array.from(this.#notes, ([text, { first, count }]) =>
      first === undefined ? text : `${text} (${first}${count > 1 ? ` and ${count - 1} more` : ''})`,
    );
  }
}
