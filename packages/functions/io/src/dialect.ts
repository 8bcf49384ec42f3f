import { sprintfList } from '@perltie/builtins/internal';

/** How an import path's handles look at strings. `perltie/io` sees characters, and `perltie/script` sees bytes. */
export interface Dialect {
  format(format: string, args: readonly unknown[]): string;
  /** Whether `read` and `getc` count bytes unless a layer decodes, and `:raw` only takes the other layers off. */
  readonly countsBytes: boolean;
  /** Whether an array that is printed stands for its items. */
  readonly takesArrays?: boolean;
}

export const CHARACTERS: Dialect = { format: sprintfList, countsBytes: false };
