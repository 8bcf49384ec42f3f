import { spliceRange } from '@perltie/kit';
import { Deque } from './deque';
import { TieArray } from './tie-array';

/**
 * Perl's Tie::StdArray: an ordinary array, for subclasses that change a method or two. As in Perl, each method works on
 * the elements itself: PUSH does not call STORE.
 */
export class StdArray<V = unknown> extends TieArray<V> {
  /** The elements: Perl's `@{$_[0]}`. */
  declare protected readonly storage: V[];
  #deque = new Deque<V>();

  // A plain array makes a slow queue, so there is none until a subclass asks for it. It is defined here, and not as a
  // getter, because TypeScript lets no subclass replace a getter with a field.
  static {
    Object.defineProperty(this.prototype, 'storage', {
      get(this: StdArray) {
        return #deque in this ? ownStorage(this, this.#deque.share()) : undefined;
      },
      set(this: StdArray, storage: unknown[]) {
        ownStorage(this, storage);
      },
    });
  }

  /** A subclass may have put an array of its own in `storage`. */
  get #elements(): Deque<V> {
    if (Object.hasOwn(this, 'storage') && !this.#deque.isSharing(this.storage)) this.#deque = new Deque(this.storage);
    return this.#deque;
  }

  FETCH(index: number): V | undefined {
    return this.#elements.get(index);
  }

  STORE(index: number, value: V): void {
    this.#elements.set(index, value);
  }

  FETCHSIZE(): number {
    return this.#elements.size;
  }

  STORESIZE(size: number): void {
    this.#elements.size = size;
  }

  override CLEAR(): void {
    this.#elements.size = 0;
  }

  override EXISTS(index: number): boolean {
    return this.#elements.has(index);
  }

  /** Leaves a hole. At the end, it shortens the array to the last element that exists. */
  override DELETE(index: number): V | undefined {
    const elements = this.#elements;
    const value = elements.get(index);
    elements.delete(index);
    if (index === elements.size - 1) while (elements.size > 0 && !elements.has(elements.size - 1)) elements.pop();
    return value;
  }

  override PUSH(...values: V[]): number {
    const elements = this.#elements;
    elements.push(values);
    return elements.size;
  }

  override POP(): V | undefined {
    return this.#elements.pop();
  }

  override SHIFT(): V | undefined {
    return this.#elements.shift();
  }

  override UNSHIFT(...values: V[]): number {
    const elements = this.#elements;
    elements.unshift(values);
    return elements.size;
  }

  override SPLICE(offset?: number, length?: number, ...values: V[]): (V | undefined)[] {
    const elements = this.#elements;
    const [start, count] = spliceRange(this, elements.size, offset, length);
    return [...elements.splice(start, count, values)];
  }
}

function ownStorage(handler: object, value: unknown[]): unknown[] {
  Object.defineProperty(handler, 'storage', { value, writable: true, enumerable: true, configurable: true });
  return value;
}
