import { spliceRange } from '@perltie/kit';

/** Perl's Tie::Array: a base that makes the other methods of an array from FETCH, STORE, FETCHSIZE and STORESIZE. */
export abstract class TieArray<V = unknown> {
  abstract FETCH(index: number): V | undefined;
  abstract STORE(index: number, value: V): unknown;
  abstract FETCHSIZE(): number;
  abstract STORESIZE(size: number): unknown;

  get TIE_KIND(): 'array' {
    return 'array';
  }

  CLEAR(): void {
    this.STORESIZE(0);
  }

  EXTEND(_size: number): void {}

  /** Every index below the size exists. */
  EXISTS(index: number): boolean {
    return index >= 0 && index < this.FETCHSIZE();
  }

  /** Removes the last element, and makes any other `undefined`. */
  DELETE(index: number): V | undefined {
    const size = this.FETCHSIZE();
    if (index >= size) return undefined;
    const value = this.FETCH(index);
    if (index === size - 1) this.STORESIZE(index);
    else this.STORE(index, undefined as V);
    return value;
  }

  PUSH(...values: V[]): number {
    let size = this.FETCHSIZE();
    for (const value of values) this.STORE(size++, value);
    return size;
  }

  POP(): V | undefined {
    const last = this.FETCHSIZE() - 1;
    if (last < 0) return undefined;
    const value = this.FETCH(last);
    this.STORESIZE(last);
    return value;
  }

  SHIFT(): V | undefined {
    return this.SPLICE(0, 1)[0];
  }

  UNSHIFT(...values: V[]): number {
    this.SPLICE(0, 0, ...values);
    return this.FETCHSIZE();
  }

  SPLICE(offset?: number, length?: number, ...values: V[]): (V | undefined)[] {
    const size = this.FETCHSIZE();
    const [start, count] = spliceRange(this, size, offset, length);
    const removed = Array.from({ length: count }, (_, index) => this.FETCH(start + index));
    const growth = values.length - count;
    const move = (index: number) => this.STORE(index + growth, this.FETCH(index) as V);
    if (growth > 0) {
      this.EXTEND(size + growth);
      for (let index = size - 1; index >= start + count; index--) move(index);
    } else if (growth < 0) {
      for (let index = start + count; index < size; index++) move(index);
      this.STORESIZE(size + growth);
    }
    values.forEach((value, index) => this.STORE(start + index, value));
    return removed;
  }
}
