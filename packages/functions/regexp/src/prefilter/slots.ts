import type { CharSet } from '../unicode/char-set';

// A table has a slot for each character of Latin-1. The characters beyond share a few slots, by their low bits.
const SHARED_SLOTS = 64;
/** The slot of half a character, after which offsets in units and in characters differ. Nothing is ruled out there. */
export const SURROGATE = 256 + SHARED_SLOTS;
export const SLOTS = SURROGATE + 1;

export function slotOf(unit: number): number {
  if (unit < 256) return unit;
  return (unit & 0xf800) === 0xd800 ? SURROGATE : 256 + (unit & (SHARED_SLOTS - 1));
}

/**
 * Sets the bits in the slot of each member of the set, and perhaps in other shared slots. The table starts at `base`.
 */
export function mark(table: Uint8Array | Int32Array, base: number, set: CharSet, bits: number): void {
  const { ranges } = set;
  if (!ranges) {
    const { latin1 } = set;
    for (let slot = 0; slot < SURROGATE; slot++) if (slot >= 256 || latin1[slot] === 1) table[base + slot] |= bits;
    return;
  }
  for (let index = 0; index < ranges.length; index++) {
    const low = ranges[index][0];
    const high = Math.min(ranges[index][1], Math.max(low, 256) + SHARED_SLOTS - 1);
    for (let code = low; code <= high; code++) table[base + slotOf(code)] |= bits;
  }
}
