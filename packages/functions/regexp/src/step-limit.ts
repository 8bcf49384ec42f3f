import { badArgument } from '@perltie/core/internal';
import { MAX_STEPS, STEPS_PER_CHARACTER } from './limits';

let steps = MAX_STEPS;

/** The steps that a search on the matcher may take now. */
export function stepsAllowedFor(subject: string): number {
  return steps + STEPS_PER_CHARACTER * subject.length;
}

/**
 * Lets each search take up to `limit` steps, and 100 more for each character, for as long as `block` runs.
 * `Infinity` is no limit, as in Perl. Returns what `block` does.
 */
export function withStepLimit<T>(limit: number, block: () => T): T {
  if (limit !== Infinity && !(Number.isInteger(limit) && limit >= 0)) {
    throw badArgument('withStepLimit: the limit must be a whole number of 0 or more, or Infinity', limit);
  }
  if (typeof block !== 'function') throw badArgument('withStepLimit: the block must be a function', block);
  const outer = steps;
  steps = limit;
  try {
    return block();
  } finally {
    steps = outer;
  }
}
