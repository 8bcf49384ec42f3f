import { spliceRange } from '@perltie/kit';
import { TieArray } from './tie-array';

/**
 * Perl's Tie::StdArray: an ordinary array, for subclasses that change a method or two. As in Perl, each method works on
 * the elements itself: PUSH does not call STORE.
 */
export class StdArray<V = unknown> extends TieArray<V> {
  /** The elements: Perl's `@{$_[0]}`. */
  protected readonly storage: V[] = [];

  FETCH(index: number): V | undefined {
    return this.storage[index];
  }

  STORE(index: number, value: V): void {
    this.storage[index] = value;
  }

  FETCHSIZE(): number {
    return this.storage.length;
  }

  STORESIZE(size: number): void {
    this.storage.length = size;
  }

  override CLEAR(): void {
    this.storage.length = 0;
  }

  override EXISTS(index: number): boolean {
    return index in this.storage;
  }

  /** Leaves a hole. At the end, it shortens the array to the last element that exists. */
  override DELETE(index: number): V | undefined {
    const { storage } = this;
    const value = storage[index];
    Reflect.deleteProperty(storage, index);
    if (index === storage.length - 1) storage.length = lastExisting(storage) + 1;
    return value;
  }

  override PUSH(...values: V[]): number {
    return this.storage.push(...values);
  }

  override POP(): V | undefined {
    return this.storage.pop();
  }

  override SHIFT(): V | undefined {
    return this.storage.shift();
  }

  override UNSHIFT(...values: V[]): number {
    return this.storage.unshift(...values);
  }

  override SPLICE(offset?: number, length?: number, ...values: V[]): (V | undefined)[] {
    const [start, count] = spliceRange(this, this.storage.length, offset, length);
    return [...this.storage.splice(start, count, ...values)];
  }
}

function lastExisting(array: unknown[]): number {
  return array.findLastIndex((_, index) => index in array);
}
