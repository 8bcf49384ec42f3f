import { Binding } from '../binding';
import type { Elements } from '../container';
import { atOnce, having } from '../dispatch';
import { nameOf, PerltieError, refuseHandler, show } from '../errors';
import { isString } from '../guards';
import { fetchValue, keyExists, peekValue } from '../questions';
import type { KeyLike } from '../types';
import { PlainArray } from './plain';
import type { ArrayHandler } from './types';

/** The index that a number or its text stands for. As in Perl, a fraction is dropped. Any other key gives NaN. */
export function toIndex(key: KeyLike | symbol): number {
  const number = typeof key === 'number' || (isString(key) && key !== '') ? +key : NaN;
  return Math.abs(number) < 2 ** 53 ? Math.trunc(number) + 0 : NaN;
}

export const isIndex = (name: string | symbol): name is string => !isNaN(toIndex(name));

export function refuseIndex(message: string): never {
  throw new PerltieError('ERR_BAD_INDEX', message);
}

type WithFlag = { NEGATIVE_INDICES?: unknown };

/** The flag may be on the handler, or be a static member of its class. */
const takesNegativeIndices = (handler: WithFlag & object) =>
  handler.NEGATIVE_INDICES ?? (handler.constructor as WithFlag | undefined)?.NEGATIVE_INDICES;

/** The state of one array. */
export class ArrayBinding extends Binding<ArrayHandler> implements Elements {
  readonly kind = 'array';
  /** Goes up at each write, so that a loop knows when to ask for the size again. */
  writes = 0;
  declare contents: unknown[];

  constructor(contents: unknown[]) {
    super(new PlainArray(contents));
    this.contents = contents;
  }

  get(key: KeyLike): unknown {
    return this.#ask(fetchValue, key);
  }

  set(key: KeyLike, value: unknown): void {
    this.writing('STORE').STORE(this.resolve(key), value);
  }

  exists(key: KeyLike): boolean {
    return !!this.#ask(keyExists, key);
  }

  delete(key: KeyLike): unknown {
    return this.#ask((_, index) => this.writing('DELETE').DELETE(index), key);
  }

  peek(key: KeyLike): unknown {
    return this.#ask(peekValue, key);
  }

  /** JavaScript's own functions ask this of each index, and they must work without EXISTS. */
  holds(key: KeyLike): boolean {
    if (this.handler.EXISTS) return this.exists(key);
    return (this.#locate(key) ?? Infinity) < this.size();
  }

  resolve(key: KeyLike): number {
    return this.#locate(key) ?? refuseIndex(`The index ${toIndex(key)} is before the start of the array`);
  }

  size(): number {
    const { handler } = this;
    const size: unknown = atOnce(handler, 'FETCHSIZE', having(handler, 'FETCHSIZE').FETCHSIZE());
    const count = toIndex(size as number);
    return count >= 0 ? count : refuseHandler(`${nameOf(handler)}: FETCHSIZE must give 0 or more; got ${show(size)}`);
  }

  resize(size: unknown): void {
    const count = toIndex(size as number);
    if (count >= 0 && count === Number(size)) this.writing('STORESIZE').STORESIZE(count);
    else refuseIndex(`An array's length is a whole number of 0 or more; got ${show(size)}`);
  }

  /** The handler, for a call of a method that changes the array. */
  writing<M extends keyof ArrayHandler>(method: M): ArrayHandler & Required<Pick<ArrayHandler, M>> {
    this.writes++;
    return having(this.handler, method);
  }

  protected override rerouted(): void {
    this.writes++;
  }

  /** The handler is not asked about an index that is before the start. */
  #ask(question: (handler: ArrayHandler, index: number) => unknown, key: KeyLike): unknown {
    const index = this.#locate(key);
    return index === undefined ? undefined : question(this.handler, index);
  }

  /** The index as the handler gets it, or `undefined` for one that is before the start. */
  #locate(key: KeyLike): number | undefined {
    const index = toIndex(key);
    if (index >= 0) return index;
    if (isNaN(index)) refuseIndex(`An array's index is a number; got ${show(key)}`);
    if (takesNegativeIndices(this.handler)) return index;
    const fromStart = index + this.size();
    return fromStart >= 0 ? fromStart : undefined;
  }
}
