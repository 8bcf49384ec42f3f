import type { Argument } from './thread/protocol';

/** A value that was read. An absent one is `''`, which no stored value is. */
export type Read = [kind: 'held', key: string, value: Argument];
export type Write = [kind: 'set', key: string, value: Uint8Array] | [kind: 'delete', key: string, value: ''];
export type Clear = [kind: 'clear', key: '', value: ''];
export type Step = Read | Write | Clear;

/** What a transaction or an `assign` does to a table, as one step. */
export interface Change {
  /** The change is made only if these still hold. */
  reads: Read[];
  /** If the keys were listed, their stamp, which must be the same too. Otherwise `''`. */
  listed: string;
  /** Whether the table is emptied first. If so, `writes` only sets, and sets no key twice. */
  replaces: boolean;
  writes: Write[];
  /** When the entries of a replacement expire, or `''` for never. */
  expires: string;
}

// The server does nothing else while it works on a batch, and one of this size takes it a few milliseconds.
const BATCH_STEPS = 500;
const BATCH_BYTES = 2 ** 20;

/** Cuts the steps into batches. A batch ends with the step that fills it. */
export function batchesOf<S extends Step>(steps: S[]): S[][] {
  const batches: S[][] = [];
  let batch: S[] = [];
  let bytes = 0;
  for (const step of steps) {
    batch.push(step);
    bytes += step[1].length + step[2].length;
    if (batch.length < BATCH_STEPS && bytes < BATCH_BYTES) continue;
    batches.push(batch);
    batch = [];
    bytes = 0;
  }
  return batch.length > 0 ? [...batches, batch] : batches;
}

/** The steps, as the script takes them. */
export function argumentsOf(steps: Step[]): Argument[] {
  const args: Argument[] = [];
  for (const [kind, key, value] of steps) args.push(kind, JSON.stringify(key), value);
  return args;
}
