import { NodeBuffer, SCRATCH_SIZE, scratchBuffer } from './scratch';

/** V8 answers this at once for a string that it holds as bytes, and reads any other. */
export const BEYOND_LATIN1 = /[^\0-\xff]/;

/** A shorter text is read sooner than it is copied. */
const SHORTEST_TO_COPY = 32;

/**
 * A Buffer that begins with a text's units, if they all fit in a byte and a loop gains by that: it reads a Buffer
 * several times as fast as a line that was cut from a file's text. The next conversion of any text overwrites it.
 */
export function latin1UnitsOf(text: string): Buffer | undefined {
  if (!NodeBuffer || text.length < SHORTEST_TO_COPY || BEYOND_LATIN1.test(text)) return undefined;
  if (text.length > SCRATCH_SIZE) return NodeBuffer.from(text, 'latin1');
  const units = scratchBuffer();
  units.write(text, 'latin1');
  return units;
}
