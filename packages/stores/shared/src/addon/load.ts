// The `lmdb` package, with the parts of it that its types and its manual leave out.
import { PerltieError } from '@perltie/core';
import { loadPeer } from '@perltie/kit';
import type * as Lmdb from 'lmdb';

/** A transaction that reads. Between `resetTxn` and its next use, it holds on to no commit. */
export interface Reader extends Lmdb.Transaction {
  readonly address: number;
  renew(): void;
  abort(): void;
}

/** An open file, as the native addon has it. */
export interface NativeEnvironment {
  /** Set by lmdb during a write. */
  readonly writeTxn?: object | null;
  beginTxn(flags: number): void;
  abortTxn(): void;
  /** Throws if no write is under way. */
  getWriteTxnId(): number;
  info(): { lastTxnId: number; lastPageNumber: number };
}

export interface NativeCursor {
  readonly address: number;
  close(): void;
}

type WithPrivateParts = typeof Lmdb & {
  allDbs: Map<string, unknown>;
  nativeAddon: {
    Txn: new (environment: NativeEnvironment, flags: number) => Reader;
    resetTxn(address: number): void;
    Cursor: new (database: object, reader: number) => NativeCursor;
    /** These two move a cursor, and give the size of its key: 0 at the end, and less for an error. */
    position: (cursor: number, flags: number, offset: number, keySize: number, endKey: number) => number;
    iterate: (cursor: number) => number;
    lmdbError(code: number): never;
  };
};

const PRIVATE_FUNCTIONS = [
  'openAsClass',
  'allDbs.delete',
  'nativeAddon.getUserSharedBuffer',
  'nativeAddon.resetTxn',
  'nativeAddon.position',
  'nativeAddon.iterate',
  'nativeAddon.lmdbError',
  'nativeAddon.Cursor.prototype.close',
  'nativeAddon.Txn.prototype.renew',
  'nativeAddon.Txn.prototype.abort',
  'nativeAddon.Env.prototype.beginTxn',
  'nativeAddon.Env.prototype.abortTxn',
  'nativeAddon.Env.prototype.getWriteTxnId',
  'nativeAddon.Env.prototype.info',
];

let loaded: WithPrivateParts | undefined;

/** Loads lmdb when it is first needed, and refuses a version that lacks a part that we use. */
export function lmdb(): WithPrivateParts {
  if (loaded) return loaded;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- an optional peer, loaded synchronously on first use
  const installed = loadPeer('perltie/shared', 'lmdb', () => require('lmdb') as WithPrivateParts);
  const lacking = PRIVATE_FUNCTIONS.find((path) => typeof partAt(installed, path) !== 'function');
  if (lacking) throw lackOf(lacking);
  return (loaded = installed);
}

export function lackOf(part: string): PerltieError {
  const message = `perltie/shared cannot use the installed lmdb, which has no ${part}: npm install lmdb@~3.5.9`;
  return new PerltieError('ERR_UNSUPPORTED_PEER', message);
}

function partAt(root: unknown, path: string): unknown {
  return path.split('.').reduce((part, name) => (part as Record<string, unknown> | undefined)?.[name], root);
}
