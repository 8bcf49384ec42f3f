import type { DiskFile } from '../disk/disk-file';

const SAMPLE_SIZE = 4096;

/** The first and last bytes of a file: enough to tell one that was written anew from one that was only appended to. */
export class Fingerprint {
  readonly #file: DiskFile;
  readonly #size: number;
  readonly #sample: Buffer;

  constructor(file: DiskFile) {
    this.#file = file;
    this.#size = file.size;
    this.#sample = this.#read();
  }

  /** Whether those bytes are still there. Call the file's `look` first, so that its size is known. */
  matches(): boolean {
    return this.#file.size >= this.#size && this.#read().equals(this.#sample);
  }

  #read(): Buffer {
    const length = Math.min(SAMPLE_SIZE, this.#size);
    return Buffer.concat([0, this.#size - length].map((start) => this.#file.read(start, Buffer.allocUnsafe(length))));
  }
}
