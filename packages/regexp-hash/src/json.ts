import { entries, PerltieError, show, tie, tied, type Tied, type TiedTo } from '@perltie/core';
import { Pattern, qr } from '@perltie/regexp';
import type { PatternKey } from './keys';
import { RegexpHash } from './regexp-hash';

const VERSION = 1;

/** One pattern and its value. An `undefined` value is left out. */
interface Row {
  syntax: 'perl' | 'javascript';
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
  const rows = entries(tie({}, handler as RegexpHash)).map(([pattern, value]) => rowOf(pattern, value));
  return `{"version":${VERSION},"rows":[${rows.join(',')}]}`;
}

function rowOf(pattern: PatternKey, value: unknown): string {
  const refuse = (what: string, cause?: unknown) => {
    throw new PerltieError('ERR_NOT_JSON', `freeze: JSON cannot hold ${what}, at ${String(pattern)}`, { cause });
  };
  const isPerl = pattern instanceof Pattern;
  if (isPerl && pattern.embeds) refuse('a pattern with code or a token in it');
  const row: Row = { syntax: isPerl ? 'perl' : 'javascript', source: pattern.source, flags: pattern.flags, value };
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
    const pattern = syntax === 'perl' ? qr(source, flags) : reading(() => new RegExp(source, flags));
    RegexpHash.restore(table, pattern, value as V);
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
    if (version !== VERSION || !Array.isArray(rows)) throw new TypeError('it lacks a version or rows');
    const bad = rows.findIndex((row) => !isRow(row));
    if (bad >= 0) throw new TypeError(`row ${bad} lacks a syntax, a source or flags`);
    return rows as Row[];
  });
}

function isRow(row: unknown): boolean {
  const { syntax, source, flags } = Object(row) as Partial<Row>;
  return (syntax === 'perl' || syntax === 'javascript') && typeof source === 'string' && typeof flags === 'string';
}

function reading<T>(read: () => T): T {
  try {
    return read();
  } catch (cause) {
    const fault = `thaw takes the text that freeze wrote: ${(cause as Error).message}`;
    throw new PerltieError('ERR_BAD_ARGUMENT', fault, { cause });
  }
}
