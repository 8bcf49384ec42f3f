import { Binding } from '../binding';
import type { Elements } from '../container';
import { atOnce, canShortcut, having } from '../dispatch';
import { nameOf, PerltieError, show, typeError } from '../errors';
import type { KeyLike } from '../types';
import { PlainArray } from './plain';
import type { ArrayHandler } from './types';

/** The index that a number or its text stands for. As in Perl, a fraction is dropped. Any other key gives NaN. */
export function toIndex(key: KeyLike | symbol): number {
  if (typeof key !== 'number' && (typeof key !== 'string' || key === '')) return NaN;
  const number = +key;
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? Math.trunc(number) + 0 : NaN;
}

/** The state of one array. */
export class ArrayBinding extends Binding<ArrayHandler> implements Elements {
  readonly kind = 'array';
  declare plain: PlainArray;
  /** Goes up at each write, so that a loop knows when to ask for the size again. */
  writes = 0;

  constructor(array: unknown[]) {
    super(new PlainArray(array));
  }

  get contents(): object {
    return this.plain.array;
  }

  get(key: KeyLike): unknown {
    const index = this.#locate(key);
    return index === undefined ? undefined : having(this.handler, 'FETCH').FETCH(index);
  }

  set(key: KeyLike, value: unknown): void {
    const index = this.resolve(key);
    this.writing('STORE').STORE(index, value);
  }

  exists(key: KeyLike): boolean {
    const index = this.#locate(key);
    return index !== undefined && !!atOnce(this.handler, 'EXISTS', having(this.handler, 'EXISTS').EXISTS(index));
  }

  delete(key: KeyLike): unknown {
    const index = this.#locate(key);
    return index === undefined ? undefined : this.writing('DELETE').DELETE(index);
  }

  peek(key: KeyLike): unknown {
    if (!canShortcut(this.handler, 'PEEK', 'FETCH')) return this.get(key);
    const index = this.#locate(key);
    return index === undefined ? undefined : this.handler.PEEK!(index);
  }

  /** JavaScript's own functions ask this of each index, and they must work without EXISTS. */
  holds(key: KeyLike): boolean {
    if (this.handler.EXISTS) return this.exists(key);
    return (this.#locate(key) ?? Infinity) < this.size();
  }

  resolve(key: KeyLike): number {
    const index = this.#locate(key);
    if (index !== undefined) return index;
    throw new PerltieError('ERR_BAD_INDEX', `The index ${toIndex(key)} is before the start of the array`);
  }

  size(): number {
    const { handler } = this;
    const size: unknown = atOnce(handler, 'FETCHSIZE', having(handler, 'FETCHSIZE').FETCHSIZE());
    const count = toIndex(size as number);
    if (count >= 0) return count;
    throw new PerltieError('ERR_BAD_HANDLER', `${nameOf(handler)}: FETCHSIZE must give 0 or more; got ${show(size)}`);
  }

  resize(size: unknown): void {
    const count = toIndex(size as number);
    if (count >= 0 && count === Number(size)) return void this.writing('STORESIZE').STORESIZE(count);
    throw new PerltieError('ERR_BAD_INDEX', `An array's length is a whole number of 0 or more; got ${show(size)}`);
  }

  /** The handler, for a call of a method that changes the array. */
  writing<M extends keyof ArrayHandler>(method: M): ArrayHandler & Required<Pick<ArrayHandler, M>> {
    this.writes++;
    return having(this.handler, method);
  }

  protected override rerouted(): void {
    this.writes++;
  }

  /** The index as the handler gets it, or `undefined` for one that is before the start. */
  #locate(key: KeyLike): number | undefined {
    const index = toIndex(key);
    if (index >= 0) return index;
    if (Number.isNaN(index)) throw typeError('ERR_BAD_INDEX', `An array's index is a number; got ${show(key)}`);
    if (takesNegativeIndices(this.handler)) return index;
    const fromStart = index + this.size();
    return fromStart >= 0 ? fromStart : undefined;
  }
}

function takesNegativeIndices(handler: { NEGATIVE_INDICES?: unknown } & object): boolean {
  return !!(handler.NEGATIVE_INDICES ?? (handler.constructor as { NEGATIVE_INDICES?: unknown })?.NEGATIVE_INDICES);
}
