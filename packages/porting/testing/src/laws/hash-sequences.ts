import type { Key } from '@perltie/core';
import type { Arbitrary } from 'fast-check';
import { fastCheck } from './fast-check';
import { KEYED, type Step, store, SURVEYS, WHOLE } from './hash-steps';
import { oneOf } from './laws';
import type { Settings } from './options';

/** A step that has yet to be given one of the sequence's keys. */
type Plan = (pool: Key[]) => Step;

const MOST_KEYS = 12;

/** Random sequences of steps. Each ends by looking at the whole hash, for damage that no step happened to read. */
export function sequences({ keys, values }: Settings): Arbitrary<Step[]> {
  const fc = fastCheck();
  const withKey = (makers: Arbitrary<(key: Key) => Step>) =>
    fc.tuple(fc.nat(MOST_KEYS - 1), makers).map<Plan>(
      ([index, make]) =>
        (pool) =>
          make(pool[index % pool.length]),
    );
  const plan = fc.oneof(
    { weight: 8, arbitrary: withKey(oneOf(values).map((value) => (key: Key) => store(key, value))) },
    { weight: 8, arbitrary: withKey(fc.constantFrom(...KEYED)) },
    { weight: 3, arbitrary: fc.constantFrom(...SURVEYS, ...WHOLE).map<Plan>((step) => () => step) },
  );
  // Most draw on a few keys, so that their steps meet the same key again. The rest fill the hash.
  const mixed = fc
    .tuple(
      fc.array(plan, { maxLength: 50, size: 'max' }),
      fc.array(oneOf(keys), { minLength: 1, maxLength: MOST_KEYS }),
    )
    .map(([plans, pool]) => plans.map((make) => make(pool)));
  const filling = fc
    .array(fc.tuple(oneOf(keys), oneOf(values)), { maxLength: 60, size: 'max' })
    .map((pairs) => pairs.map(([key, value]) => store(key, value)));
  return fc
    .oneof({ weight: 9, arbitrary: mixed }, { weight: 1, arbitrary: filling })
    .map((steps) => [...steps, ...SURVEYS]);
}
