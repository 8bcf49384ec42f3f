import { oneForAllCopies } from '../registry';
import { expectOutsideWrites } from './file-use';
import { tryToFlush, type Wait } from './waiting';

const handovers = /* @__PURE__ */ oneForAllCopies('handovers', { count: 0 });

/** Flushes the buffers that may wait no longer than `wait`, and throws the first failure once all have been tried. */
export function flushWaiting(wait: Wait): void {
  const [failure] = tryToFlush(wait);
  if (failure) throw failure;
}

/** Call it before another process takes its turn with our files: before a child starts, or a lock changes hands. */
export function flushAll(): void {
  handovers.count++;
  expectOutsideWrites();
  flushWaiting('turn');
}

/** How often `flushAll` has been called. When it changes, what was read from a store may be out of date. */
export const timesFlushed = (): number => handovers.count;
