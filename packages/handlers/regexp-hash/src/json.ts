import { entries, PerltieError, show, tie, tied, type Tied, type TiedTo } from '@perltie/core';
import { Pattern, qr } from '@perltie/regexp';
import { byteQr } from '@perltie/regexp/internal';
import type { PatternKey } from './keys';
import { RegexpHash } from './regexp-hash';

/** Version 2 added the syntax `perl-bytes`. A table that has no such pattern is written as version 1. */
const VERSION = 2;

/** What compiles the source of a row, by the row's syntax. */
const COMPILERS = {
  perl: qr,
  'perl-bytes': byteQr,
  javascript: (source: string, flags: string) => reading(() => new RegExp(source, flags)),
};

/** One pattern and its value. An `undefined` value is left out. */
interface Row {
  syntax: keyof typeof COMPILERS;
  source: string;
  flags: string;
  value?: unknown;
}

/** A table as JSON text, for `thaw`. It takes the tied hash or its handler, and refuses what JSON would lose. */
export function freeze(table: TiedTo<RegexpHash> | RegexpHash): string {
  const handler: unknown = table instanceof RegexpHash ? table : tied(Object(table) as object);
  if (!(handler instanceof RegexpHash)) {
    throw new PerltieError('ERR_BAD_ARGUMENT', `freeze takes a RegexpHash, or a hash tied to one; got ${show(table)}`);
  }
  const pairs = entries(tie({}, handler as RegexpHash));
  const version = pairs.some(([pattern]) => syntaxOf(pattern) === 'perl-bytes') ? VERSION : 1;
  return `{"version":${version},"rows":[${pairs.map(([pattern, value]) => rowOf(pattern, value)).join(',')}]}`;
}

function syntaxOf(pattern: PatternKey): Row['syntax'] {
  if (!(pattern instanceof Pattern)) return 'javascript';
  return pattern.readsBytes ? 'perl-bytes' : 'perl';
}

function rowOf(pattern: PatternKey, value: unknown): string {
  const refuse = (what: string, cause?: unknown) => {
    throw new PerltieError('ERR_NOT_JSON', `freeze: JSON cannot hold ${what}, at ${String(pattern)}`, { cause });
  };
  if (pattern instanceof Pattern && pattern.embeds) refuse('a pattern with code or a token in it');
  const row: Row = { syntax: syntaxOf(pattern), source: pattern.source, flags: pattern.flags, value };
  try {
    return JSON.stringify(row, function (this: Record<string, unknown>, name, part: unknown) {
      // `part` has been through `toJSON`, which turns a Date into a string for good.
      return survivesJson(this[name]) ? part : refuse(show(this[name]));
    });
  } catch (error) {
    if (error instanceof TypeError) refuse('a value that contains itself', error);
    throw error;
  }
}

function survivesJson(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object') return value === undefined || typeof value === 'string' || typeof value === 'boolean';
  return /^\[object (Null|Array|Object)\]$/.test(Object.prototype.toString.call(value));
}

/** A new tied hash with the patterns and values that `freeze` wrote, in their order. */
export function thaw<V = unknown>(json: string): Tied<RegexpHash<V>> {
  const table = new RegexpHash<V>();
  for (const { syntax, source, flags, value } of rowsOf(json)) {
    RegexpHash.restore(table, COMPILERS[syntax](source, flags), value as V);
  }
  return tie({}, table);
}

function rowsOf(json: string): Row[] {
  const { version, rows } = reading(() => Object(JSON.parse(json)) as { version?: unknown; rows?: unknown });
  if (typeof version === 'number' && version > VERSION) {
    throw new PerltieError(
      'ERR_FORMAT_VERSION',
      `thaw: the table is in format ${version}; this release reads ${VERSION}`,
    );
  }
  return reading(() => {
    if ((version !== 1 && version !== VERSION) || !Array.isArray(rows))
      throw new TypeError('it lacks a version or rows');
    const bad = rows.findIndex((row) => !isRow(row));
    if (bad >= 0) throw new TypeError(`row ${bad} lacks a syntax, a source or flags`);
    return rows as Row[];
  });
}

function isRow(row: unknown): boolean {
  const { syntax, source, flags } = Object(row) as Partial<Row>;
  return Object.hasOwn(COMPILERS, String(syntax)) && typeof source === 'string' && typeof flags === 'string';
}

function reading<T>(read: () => T): T {
  try {
    return read();
  } catch (cause) {
    const fault = `thaw takes the text that freeze wrote: ${(cause as Error).message}`;
    throw new PerltieError('ERR_BAD_ARGUMENT', fault, { cause });
  }
}
