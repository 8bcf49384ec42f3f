/** With a million keys in this many bits, fewer than one new key in 50 is taken for an old one. */
const BITS = 2 ** 26;

/** Tells most new keys from those that have come before, in 8 MB. Asking the store about each makes an import over a tenth slower. */
export class KeyFilter {
  readonly #bits = new Uint8Array(BITS / 8);

  /** Remembers a key. It gives `false` only if the key is new. */
  mayHaveSeen(key: string): boolean {
    const bit = hashOf(key) % BITS;
    const [index, mask] = [bit >>> 3, 1 << (bit & 7)];
    const wasSet = (this.#bits[index] & mask) !== 0;
    this.#bits[index] |= mask;
    return wasSet;
  }
}

/** FNV-1a. */
function hashOf(key: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}
