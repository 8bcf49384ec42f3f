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
  /** A slot goes on the trail once between two marks. These say in which era each last did. */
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

  isSet(group: number): boolean {
    return group <= this.#slots[HIGHEST] && this.#slots[end(group)] >= 0;
  }

  textOf(group: number, subject: string): string {
    return subject.slice(this.#slots[start(group)], this.#slots[end(group)]);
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
    this.#slots.forEach((value, slot) => this.#write(slot, value));
    return mark;
  }

  /** Goes back to what was saved, by a change that `undo` can take back in its turn. */
  revert(saved: number): void {
    for (let slot = 0; slot < this.#slots.length; slot++) this.#write(slot, this.#trail.items[saved + 2 * slot + 1]);
  }

  found(input: string, from: number, to: number): Found {
    const slots = this.#slots;
    const indices: ([number, number] | undefined)[] = [[from, to]];
    for (let group = 1; group <= this.count; group++) {
      indices.push(slots[end(group)] < 0 ? undefined : [slots[start(group)], slots[end(group)]]);
    }
    const found = indices.map((span) => span && input.slice(span[0], span[1])) as Found;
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
