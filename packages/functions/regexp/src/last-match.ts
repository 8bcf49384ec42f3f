import { PerltieError, show, tie } from '@perltie/core';
import { badArgument } from '@perltie/core/internal';
import { ListedHash } from '@perltie/kit';
import type { Found, Reader } from './engine';
import { Match, textIn } from './match';

/** Whether a pattern with no groups sets `$&`, `` $` `` and `$'`. */
export type AmpersandMode = 'capture' | 'no_capture';

/** A match, or a function that makes it again if anyone asks. */
type Kept = Found | (() => Found);

const last: { found?: Kept; reader?: Reader; captures: boolean } = {
  found: undefined,
  reader: undefined,
  captures: true,
};

function lastFound(): Found | undefined {
  return typeof last.found === 'function' ? (last.found = last.found()) : last.found;
}

/** Makes a match the one that `lastMatch` tells of. */
export function remember(found: Found, reader: Reader): void {
  last.found = last.captures || found.length > 1 ? found : undefined;
  last.reader = reader;
}

/** Like `remember`, for a match with no groups that takes work to find. */
export function rememberLater(find: () => Found, reader: Reader): void {
  last.found = last.captures ? find : undefined;
  last.reader = reader;
}

/** Runs `block` as Perl runs a block of its own: the matches made in it are forgotten at its end. */
export function scoped<T>(block: () => T): T {
  const { found, reader } = last;
  try {
    return block();
  } finally {
    last.found = found;
    last.reader = reader;
  }
}

/**
 * `use re::ampersand 'no_capture'` for as long as `block` runs: a pattern with no groups then leaves `lastMatch`
 * empty, and its subject is not kept. Returns what `block` does.
 */
export function ampersand<T>(block: () => T): T;
export function ampersand<T>(mode: AmpersandMode, block: () => T): T;
export function ampersand<T>(mode: AmpersandMode | (() => T), block?: () => T): T {
  if (typeof mode === 'function') return ampersand('capture', mode);
  if (mode !== 'capture' && mode !== 'no_capture')
    throw badArgument("ampersand: the mode must be 'capture' or 'no_capture'", mode);
  if (typeof block !== 'function') throw badArgument('ampersand: the block must be a function', block);
  const { captures } = last;
  last.captures = mode === 'capture';
  try {
    return block();
  } finally {
    last.captures = captures;
  }
}

const PUNCTUATION = new Map<string, (match: Match) => string | undefined>([
  ['&', (match) => match[0]],
  ['`', (match) => match.prematch],
  ["'", (match) => match.postmatch],
  ['+', (match) => match.findLast((text, group) => group > 0 && text !== undefined)],
]);

/** The handler of `lastMatch`. */
class LastMatch extends ListedHash {
  FETCH(key: string): string | undefined {
    const found = lastFound();
    if (!found || typeof key !== 'string') return undefined;
    if (/^\d+$/.test(key)) return textIn(found, found[Number(key)]);
    const match = this.#match!;
    return PUNCTUATION.get(key)?.(match) ?? match.groups[key];
  }

  EXISTS(key: string): boolean {
    return this.HOLDS(key);
  }

  HOLDS(key: string): boolean {
    return this.FETCH(key) !== undefined;
  }

  KEYS(): string[] {
    const match = this.#match;
    const keys = match ? [...PUNCTUATION.keys(), ...[...match.keys()].slice(1), ...Object.keys(match.groups)] : [];
    return keys.map(String).filter((key) => this.HOLDS(key));
  }

  SCALAR(): number {
    return this.KEYS().length;
  }

  STORE(key: string): never {
    throw new PerltieError('ERR_READ_ONLY', `lastMatch is read-only; cannot change ${show(key)}`);
  }

  DELETE(key: string): never {
    return this.STORE(key);
  }

  get #match(): Match | undefined {
    const found = lastFound();
    return found && new Match(found, last.reader!);
  }
}

/**
 * Perl's match variables, as a tied hash: `[1]`, `['&']`, ``['`']``, `["'"]`, `['+']`, and each named group. One that is
 * not set is `undefined`, though its type says `string`, as that of a group in a `Match` does.
 */
export const lastMatch = /* @__PURE__ */ tie({}, LastMatch) as object as Readonly<Record<string, string>>;
