import { cmp } from '@perltie/builtins';
import type { Alphabet } from '@perltie/builtins/internal';
import { byteLength, bytesOf, mended, sliceBytes, textOf } from '@perltie/text/internal';

/** The letters of a script that decodes nothing. */
export const BYTES: Alphabet = {
  length: byteLength,
  slice: sliceBytes,
  join: mended,
  letter: (code) => textOf(String.fromCodePoint(code)),
  spell: bytesOf,
  read: textOf,
  compare: (left, right) => cmp(bytesOf(left), bytesOf(right)),
};
