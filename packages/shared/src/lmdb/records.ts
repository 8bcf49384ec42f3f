import { FORMAT_KEY, type Range } from './layout';

/** The records of a file, in the order of their keys, as one read or one transaction sees them. */
export interface Records {
  /** The bytes are lent until the next `get`. */
  get(key: string): Buffer | undefined;
  range(range: Range): Iterable<{ key: string; value: Buffer }>;
  count(range: Range): number;
  put(key: string, value: Buffer): void;
  delete(key: string): void;
  deleteRange(range: Range): void;
}

/** The ways to get at a file's records. */
export interface RecordAccess {
  read<R>(body: (records: Records) => R): R;
  /** `read`, for a body that gives `undefined` if it finds nothing. */
  find<R>(body: (records: Records) => R | undefined): R | undefined;
  write<R>(body: (records: Records) => R): R;
}

/** Keeps out the releases that cannot read this version of the format. */
export function raiseVersion(records: Records, version: number): void {
  if (version === 1) return;
  const record = records.get(FORMAT_KEY)!;
  if (Number(record.toString('latin1', 0, record.length)) < version) records.put(FORMAT_KEY, Buffer.from(`${version}`));
}
