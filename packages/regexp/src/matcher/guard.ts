import { openingOf } from '../analysis/landmarks';
import { type Path, visitPrefix } from '../analysis/prefix';
import type { CharSet } from '../unicode/char-set';
import { type Assertion, assertionOf } from './assertions';

// A table has a slot for each character of Latin-1. The characters beyond share a few slots, by their low bits.
const SHARED_SLOTS = 64;
/** The slot of half a character, after which offsets in units and in characters differ. Nothing is ruled out there. */
export const SURROGATE = 256 + SHARED_SLOTS;
export const SLOTS = SURROGATE + 1;

export function slotOf(unit: number): number {
  if (unit < 256) return unit;
  return (unit & 0xf800) === 0xd800 ? SURROGATE : 256 + (unit % SHARED_SLOTS);
}

const slotLists = new WeakMap<CharSet, number[]>();

/** The slots of the set's members, and perhaps others of the shared ones. */
export function slotsOf(set: CharSet): number[] {
  let slots = slotLists.get(set);
  if (slots) return slots;
  slots = [];
  for (const [low, high] of set.ranges ?? [[0, SURROGATE]]) {
    for (let code = low; code <= Math.min(high, 255); code++) if (set.ranges || set.latin1[code]) slots.push(code);
    const first = Math.max(low, 256);
    for (let code = first; code <= high && code < first + SHARED_SLOTS; code++) slots.push(256 + (code % SHARED_SLOTS));
  }
  slots = [...new Set(slots)];
  slotLists.set(set, slots);
  return slots;
}

/** A guard looks at the next few characters, and rules out most places at which a path cannot match. */
export class Guard {
  /** For each slot, a bit for each offset at which such a character can stand. */
  readonly #table = new Uint8Array(SLOTS);
  readonly #length: number;
  readonly #assertion: Assertion | undefined;

  /** It looks at up to `depth` characters, and 8 at most. */
  constructor(path: Path, depth: number, stopsAtCaptures: boolean) {
    const table = this.#table;
    this.#length = visitPrefix(path, depth, stopsAtCaptures, (set, offsets) => {
      for (const slot of slotsOf(set)) table[slot] |= offsets;
    });
    const opening = path && openingOf(path.node);
    this.#assertion = opening && assertionOf(opening);
  }

  passes(subject: string, at: number): boolean {
    const length = this.#length;
    if (at + length > subject.length) return false;
    for (let offset = 0; offset < length; offset++) {
      const slot = slotOf(subject.charCodeAt(at + offset));
      if (slot === SURROGATE) break;
      if (((this.#table[slot] >> offset) & 1) === 0) return false;
    }
    return this.#assertion === undefined || this.#assertion(subject, at);
  }

  /** The first place from `from` on that passes, or -1. */
  search(subject: string, from: number): number {
    for (let at = from; at <= subject.length; at++) {
      if (this.#length > 0) at = this.#scan(subject, at);
      if (at < 0 || this.passes(subject, at)) return at;
    }
    return -1;
  }

  /** Reads each character once. Bit n of `alive` says that a match may have begun n characters earlier. */
  #scan(subject: string, from: number): number {
    const table = this.#table;
    const last = this.#length - 1;
    const complete = 1 << last;
    let alive = 0;
    for (let at = from; at < subject.length; at++) {
      const slot = slotOf(subject.charCodeAt(at));
      if (slot === SURROGATE) return at - (32 - Math.clz32(alive));
      alive = ((alive << 1) | 1) & table[slot];
      if (alive & complete) return at - last;
    }
    return -1;
  }
}
