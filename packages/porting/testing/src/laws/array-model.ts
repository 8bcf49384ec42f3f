import { code, Violation } from './laws';
import { same } from './same';

/** An index below the size that nothing is stored at. Whether it exists is the handler's choice. */
const GAP = Symbol('gap');

/** What an array should hold. Each `saw` method compares an answer with that, and throws a Violation if it is wrong. */
export class ArrayModel {
  readonly #elements: unknown[];
  readonly #blank: unknown;

  constructor(elements: unknown[], blank: unknown) {
    this.#elements = elements;
    this.#blank = blank;
  }

  get size(): number {
    return this.#elements.length;
  }

  resize(size: number): void {
    while (this.size < size) this.#elements.push(GAP);
    this.#elements.length = size;
  }

  store(index: number, value: unknown): void {
    this.resize(Math.max(this.size, index + 1));
    this.#elements[index] = value;
  }

  /** Returns what the removed elements read as. */
  splice(start: number, count: number, values: unknown[] = []): unknown[] {
    return this.#elements.splice(start, count, ...values).map((element) => this.#read(element));
  }

  at(index: number): unknown {
    return this.#read(this.#elements.at(index));
  }

  /** A delete leaves a gap, and the handler may cut off gaps at the end. */
  sawDelete(index: number, sizeAfter: number): void {
    if (index < this.size) this.#elements[index] = GAP;
    if (this.#elements.slice(sizeAfter).every((element) => element === GAP)) this.splice(sizeAfter, Infinity);
    this.saw('the length', sizeAfter, this.size);
  }

  sawExists(index: number, seen: boolean): void {
    if (this.#elements[index] === GAP || seen === index < this.size) return;
    throw new Violation(`${index} should ${seen ? 'not ' : ''}exist`);
  }

  sawElements(seen: unknown[]): void {
    const expected = this.#elements.map((element) => this.#read(element));
    this.saw('the elements', seen, expected);
  }

  saw(what: string, seen: unknown, expected: unknown): void {
    if (!same(seen, expected)) throw new Violation(`${what} should be ${code(expected)}, not ${code(seen)}`);
  }

  #read(element: unknown): unknown {
    return element === GAP ? this.#blank : element;
  }
}
