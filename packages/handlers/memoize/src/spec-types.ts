// Types that check the arguments of the handler that an option names.
import type { Correction } from '@perltie/core';

/** `['TIE', Handler, ...args]` as it should have been; `never` if all is well. */
type CacheCorrection<Given> = Given extends readonly [string, ...infer Rest]
  ? Given[0] extends 'HASH'
    ? never
    : [Correction<Rest>] extends [never]
      ? never
      : readonly ['TIE', ...Correction<Rest>]
  : never;

/** It infers `Given` from the option `Name`, and asks nothing more unless that needs a correction. */
type Checked<Name extends string, Given, Corrected> = [Corrected] extends [never]
  ? unknown
  : [Given] extends [never]
    ? { [_ in Name]?: Given }
    : { [_ in Name]: NoInfer<Corrected> };

export type CheckedSpecs<Tie, ScalarCache, ListCache> = Checked<'TIE', Tie, Correction<Tie>> &
  Checked<'SCALAR_CACHE', ScalarCache, CacheCorrection<ScalarCache>> &
  Checked<'LIST_CACHE', ListCache, CacheCorrection<ListCache>>;
