import { isString } from '../guards';
import { deleteOwn } from '../properties';
import { registry } from '../registry';
import type { ArrayHandler } from './types';

/** The handler of an array that is not tied. */
export class PlainArray implements ArrayHandler {
  readonly #array: unknown[];

  constructor(array: unknown[]) {
    this.#array = array;
  }

  FETCH(index: number): unknown {
    return this.#array[index];
  }

  STORE(index: number, value: unknown): void {
    this.#array[index] = value;
  }

  FETCHSIZE(): number {
    return this.#array.length;
  }

  STORESIZE(size: number): void {
    registry.properties.get(this.#array)?.forEach((variable, name) => {
      if (isString(name) && +name >= size) variable.untie();
    });
    this.#array.length = size;
  }

  EXISTS(index: number): boolean {
    return index in this.#array;
  }

  /** As in Perl, deleting the last element shortens the array to the last one that exists. */
  DELETE(index: number): unknown {
    const array = this.#array;
    const value = array[index];
    deleteOwn(array, `${index}`);
    if (index === array.length - 1) while (array.length > 0 && !(array.length - 1 in array)) array.length--;
    return value;
  }

  PUSH(...values: unknown[]): number {
    return this.#array.push(...values);
  }

  UNSHIFT(...values: unknown[]): number {
    return this.#array.unshift(...values);
  }

  POP(): unknown {
    return this.#array.pop();
  }

  SHIFT(): unknown {
    return this.#array.shift();
  }

  SPLICE(...args: [offset?: number, length?: number, ...values: unknown[]]): unknown[] {
    return this.#array.splice(...(args as [number, number]));
  }
}
