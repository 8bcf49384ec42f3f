import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { weightOf } from '../records/hash-reader';
import type { Entry } from '../records/listing';

/** About this many bytes of entries are in memory at a time. */
const PART_BYTES = 2 ** 18;

/** Entries that wait in a temporary file. The file has no name, so it goes when it is closed or the process ends. */
export class Spill {
  readonly #descriptor: number;
  /** The length of each part of the file. */
  readonly #lengths: number[] = [];

  constructor() {
    const path = join(tmpdir(), `perltie-${crypto.randomUUID()}`);
    this.#descriptor = openSync(path, 'wx+', 0o600);
    unlinkSync(path);
  }

  write(entries: Iterable<Entry>): void {
    let part: Entry[] = [];
    let weight = 0;
    for (const entry of entries) {
      part.push(entry);
      weight += 100 + entry[0].length + weightOf(entry[1]);
      if (weight < PART_BYTES) continue;
      this.#append(part);
      [part, weight] = [[], 0];
    }
    this.#append(part);
  }

  *read(): Generator<Entry, void> {
    let position = 0;
    for (const length of this.#lengths) {
      const bytes = Buffer.allocUnsafe(length);
      position += readSync(this.#descriptor, bytes, 0, length, position);
      yield* deserialize(bytes) as Entry[];
    }
  }

  close(): void {
    closeSync(this.#descriptor);
  }

  #append(part: Entry[]): void {
    const bytes = serialize(part);
    writeFileSync(this.#descriptor, bytes);
    this.#lengths.push(bytes.length);
  }
}
