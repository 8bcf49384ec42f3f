import type { Compare } from '../key-order';
import type { EncodedPair } from '../store';
import { Layout, parseRecord, valueOf } from './layout';
import type { Snapshot } from './snapshot';

/** Lends a snapshot to `body`, or throws if it can no longer be read. */
type Read = <R>(body: (snapshot: Snapshot) => R) => R;

/** How many keys are read at a time. No cursor is left open while the caller has its turn. */
const BATCH = 1000;

/** The entries of a namespace, oldest first or in the order of `compare`. A value is lent until the next read. */
export function* pairsIn(read: Read, namespace: string, compare?: Compare): Generator<EncodedPair, void> {
  const layout = new Layout(namespace);
  const keys = compare ? [...keysIn(read, layout)].sort(compare) : keysIn(read, layout);
  for (const key of keys) {
    const record = read((snapshot) => snapshot.get(layout.entry(key)));
    yield [key, valueOf(record)];
  }
}

function* keysIn(read: Read, layout: Layout): Generator<string, void> {
  const range = { ...layout.inOrder(), limit: BATCH, exclusiveStart: true };
  let batch = read((snapshot) => snapshot.range(range));
  while (batch.length > 0) {
    for (const { value } of batch) yield parseRecord<string>(value);
    range.start = batch.at(-1)!.key;
    batch = read((snapshot) => snapshot.range(range));
  }
}
