import { markedVariable } from '../registry';
import type { Box } from './types';

/** True for what `box`, `tieScalar` and `element` return, and for no other object that has a `value`. */
export function isBox(value: unknown): value is Box {
  return markedVariable(value)?.kind === 'scalar';
}
