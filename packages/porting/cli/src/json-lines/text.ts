import { closeSync, openSync, readSync } from 'node:fs';
import { AUTO, decoded, encodingNamed } from '@perltie/io/internal';

const CHUNK_BYTES = 1 << 16;

export interface TextOptions {
  encoding?: string | undefined;
  onNote?: ((sentence: string) => void) | undefined;
}

/** The text of a file, in pieces. Unless it is named, the encoding is found as the `:auto` layer finds it. */
export function textOfFile(path: string, name: string, { encoding, onNote }: TextOptions): Iterable<string> {
  const chunks = () => chunksOf(path);
  const chosen = encoding === undefined ? AUTO : encodingNamed(encoding);
  const codec = 'detect' in chosen ? chosen.detect(chunks, name) : chosen;
  // One code page cannot be told from another.
  if (chosen === AUTO && !codec.name.startsWith('UTF')) {
    onNote?.(`${name} is not UTF-8, and was read as ${codec.name}; if that is wrong, give --encoding NAME`);
  }
  return decoded(chunks, codec);
}

function* chunksOf(path: string): Generator<Buffer> {
  const descriptor = openSync(path, 'r');
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const length = readSync(descriptor, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}
