import { show } from '@perltie/core';

/** A file can name any number of classes, and each has a note. */
const MOST_NOTES = 50;

/** Gathers remarks on a file's values, so that each is made once, however many values it is true of. */
export class Notes {
  readonly #notes = new Map<string, { firstKey: string | undefined; count: number }>();

  /** `key` is left out for a remark on the whole file. */
  add(text: string, key?: string): void {
    const isRoom = this.#notes.size < MOST_NOTES || this.#notes.has(text);
    const kept = isRoom ? text : 'There were more such changes';
    const note = this.#notes.get(kept) ?? { firstKey: key, count: 0 };
    note.count++;
    this.#notes.set(kept, note);
  }

  /** Adds the remarks on one value. */
  addAll(texts: string[], key: string): void {
    if (texts.length > 0) for (const text of new Set(texts)) this.add(text, key);
  }

  sentences(): string[] {
    return Array.from(this.#notes, ([text, { firstKey, count }]) => {
      if (firstKey === undefined) return text;
      return `${text} (under the key ${show(firstKey)}${count > 1 ? ` and ${count - 1} more` : ''})`;
    });
  }
}
