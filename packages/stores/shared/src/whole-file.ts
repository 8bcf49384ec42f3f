// Loading a new file, and listing all of one, for the perltie command.
import { snapshotOf } from './files/snapshot';
import { StoreFile } from './files/store-file';
import { BufferedHash } from './records/buffered-hash';
import { totalsIn } from './records/hash-reader';
import { changeHash } from './records/hash-writer';
import { upgrade } from './records/older-hash';
import { pack, unpack } from './values';

const ACCESS = { readonly: false, create: true, durable: false, mode: 0o600, umask: true, isCache: false };
const TO_READ = { ...ACCESS, readonly: true, create: false };
/** The bytes of pairs that may wait. They leave room in a heap of 48 MB. */
const CAPACITY = 12 * 2 ** 20;

/** Fills a file that DBFile and the DBM classes open. It commits by itself, whenever its buffer is full. */
export class StoreLoader {
  readonly #file: StoreFile;
  readonly #hash: BufferedHash;
  readonly #duplicates: boolean;

  /** With `duplicates`, the file opens as if with R_DUP, even if no key is given two values. */
  constructor(path: string, { duplicates = false, mode = ACCESS.mode } = {}) {
    const file = (this.#file = new StoreFile(path, { ...ACCESS, mode }));
    file.write(upgrade);
    this.#hash = new BufferedHash(
      { read: (body) => file.read(body, false), write: (body) => file.write(body) },
      CAPACITY,
    );
    this.#duplicates = duplicates;
  }

  has(key: string): boolean {
    return this.#hash.first(key) !== undefined;
  }

  /** The key's first value. */
  get(key: string): unknown {
    const packed = this.#hash.first(key);
    return packed === undefined ? undefined : unpack(key, packed);
  }

  /** Replaces the key's values. */
  set(key: string, value: unknown): void {
    this.#hash.set(key, pack(this, key, value));
  }

  /** Gives the key one more value. */
  add(key: string, value: unknown): void {
    this.#hash.add(key, pack(this, key, value));
  }

  /** Commits, waits for the disk, and closes the file. */
  finish(): void {
    this.#hash.commit();
    this.#file.write((records) =>
      changeHash(records, ({ totals }) => (totals.duplicates ||= this.#duplicates || totals.values > totals.keys)),
    );
    this.#file.sync();
    this.close();
  }

  /** Closes the file, and drops what has not been committed. */
  close(): void {
    this.#file.close();
  }
}

/** Every pair of a file's last commit, in the order of first storing. A key with duplicates comes once for each value. */
export function* pairsOfStore(path: string): Generator<[key: string, value: unknown], void, undefined> {
  const file = new StoreFile(path, TO_READ);
  try {
    for (const [key, values] of snapshotOf(file)) {
      for (const packed of Array.isArray(values) ? values : [values]) yield [key, unpack(key, packed)];
    }
  } finally {
    file.close();
  }
}

/** Whether a file takes duplicates, as with R_DUP. */
export function hasDuplicates(path: string): boolean {
  const file = new StoreFile(path, TO_READ);
  try {
    return file.read(totalsIn).duplicates;
  } finally {
    file.close();
  }
}
