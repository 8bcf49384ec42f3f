import type { Found } from '../engine';
import { IntStack } from './int-stack';

// Slot 0 is the highest group that is closed. Each group then has three: where it last opened, its start and its end.
const HIGHEST = 0;
const opening = (group: number) => 3 * group - 2;
const start = (group: number) => 3 * group - 1;
const end = (group: number) => 3 * group;

/**
 * The groups of a match under way, kept as Perl keeps them. Backtracking alone does not undo a capture: an
 * alternation unsets the groups that were new in it, and a loop or a call goes back to a mark. Patterns can tell.
 */
export class Captures {
  readonly #slots: Int32Array;
  /** Slots and their earlier values, in pairs. */
  readonly #trail = new IntStack();
  /** An era is the time between two marks, and a slot is saved once in each. This is when each was last saved. */
  readonly #eras: Float64Array;
  #era = 0;

  constructor(readonly count: number) {
    this.#slots = new Int32Array(3 * count + 1);
    this.#eras = new Float64Array(3 * count + 1);
  }

  reset(): void {
    const slots = this.#slots;
    slots[HIGHEST] = this.#trail.height = 0;
    for (let group = 1; group <= this.count; group++) slots[end(group)] = -1;
  }

  release(): void {
    this.#trail.release();
  }

  get highest(): number {
    return this.#slots[HIGHEST];
  }

  /** The first of the groups that is set, or -1. */
  firstSet(groups: number[]): number {
    for (const group of groups) if (group <= this.highest && this.endOf(group) >= 0) return group;
    return -1;
  }

  startOf(group: number): number {
    return this.#slots[start(group)];
  }

  endOf(group: number): number {
    return this.#slots[end(group)];
  }

  open(group: number, at: number): void {
    this.#write(opening(group), at);
  }

  close(group: number, at: number, from = this.#slots[opening(group)]): void {
    this.#write(start(group), from);
    this.#write(end(group), at);
    if (group > this.highest) this.#write(HIGHEST, group);
  }

  unset(group: number): void {
    this.#write(end(group), -1);
  }

  /** Unsets the groups above `highest`. */
  unwind(highest: number): void {
    if (this.highest <= highest) return;
    for (let group = this.highest; group > highest; group--) this.unset(group);
    this.#write(HIGHEST, highest);
  }

  /** A point to come back to with `undo`. */
  mark(): number {
    this.#era++;
    return this.#trail.height;
  }

  undo(mark: number): void {
    const trail = this.#trail;
    for (let at = trail.height - 2; at >= mark; at -= 2) this.#slots[trail.items[at]] = trail.items[at + 1];
    trail.height = mark;
    this.#era++;
  }

  /** A mark that also serves for `revert`. */
  save(): number {
    const mark = this.mark();
    for (let slot = 0; slot < this.#slots.length; slot++) this.#write(slot, this.#slots[slot]);
    return mark;
  }

  /** Goes back to what was saved, by a change that `undo` can take back in its turn. */
  revert(saved: number): void {
    for (let slot = 0; slot < this.#slots.length; slot++) this.#write(slot, this.#trail.items[saved + 2 * slot + 1]);
  }

  found(input: string, from: number, to: number): Found {
    const found = [input.slice(from, to)] as Found;
    const indices: ([number, number] | undefined)[] = [[from, to]];
    for (let group = 1; group <= this.count; group++) {
      const isSet = this.endOf(group) >= 0;
      indices.push(isSet ? [this.startOf(group), this.endOf(group)] : undefined);
      found.push(isSet ? input.slice(this.startOf(group), this.endOf(group)) : undefined!);
    }
    found.index = from;
    found.input = input;
    found.indices = indices;
    return found;
  }

  #write(slot: number, value: number): void {
    if (this.#eras[slot] !== this.#era) {
      this.#eras[slot] = this.#era;
      const at = this.#trail.claim(2);
      this.#trail.items[at] = slot;
      this.#trail.items[at + 1] = this.#slots[slot];
    }
    this.#slots[slot] = value;
  }
}
