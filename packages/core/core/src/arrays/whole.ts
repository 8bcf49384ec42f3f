import type { Whole } from '../container';
import { canShortcut, having } from '../dispatch';
import { show, typeError } from '../errors';
import { setAside } from '../properties';
import { suspend } from '../suspend';
import type { ArrayBinding } from './binding';
import { PlainArray } from './plain';
import type { ArrayHandler } from './types';

function clear(array: ArrayBinding): void {
  if (array.tied) array.writing('CLEAR').CLEAR();
  else array.resize(0);
}

function assign(array: ArrayBinding, source: object): void {
  if (typeof source !== 'object' || source === null || !(Symbol.iterator in source)) {
    throw typeError('ERR_BAD_ARGUMENT', `assign takes a list of values for an array; got ${show(source)}`);
  }
  const values = [...(source as Iterable<unknown>)];
  const { handler } = array;
  if (canShortcut(handler, 'ASSIGN', 'CLEAR', 'STORE')) return void array.writing('ASSIGN').ASSIGN(values);
  if (values.length > 0) having(handler, 'STORE');
  clear(array);
  if (values.length > 0) handler.EXTEND?.(values.length);
  values.forEach((value, index) => handler.STORE!(index, value));
}

function localize(array: ArrayBinding): () => void {
  if (!array.facade) return setAside(array.contents, () => clear(array));
  const empty: unknown[] = [];
  return suspend<ArrayHandler, unknown[]>(array, empty, new PlainArray(empty));
}

export const WHOLE_ARRAY: Whole<ArrayBinding> = {
  clear,
  assign,
  scalar: (array) => array.size(),
  restore: (array, index, value) => array.set(index, value),
  localize,
};
