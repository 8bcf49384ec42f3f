import type { RangeOptions } from 'lmdb';
import type { Compare } from '../key-order';
import type { EncodedPair } from '../store';
import { Layout, parseRecord, valueOf } from './layout';

type ReadRange = (range: RangeOptions) => { key: string; value: Buffer }[];

/** How many keys are read at a time. No cursor is left open while the caller has its turn. */
const BATCH = 1000;

/** The entries of a namespace, oldest first or in the order of `compare`. */
export function* pairsIn(read: ReadRange, namespace: string, compare?: Compare): Generator<EncodedPair, void> {
  const layout = new Layout(namespace);
  const keys = compare ? [...keysIn(read, layout)].sort(compare) : keysIn(read, layout);
  for (const key of keys) {
    const [record] = read({ start: layout.entry(key), limit: 1 });
    yield [key, valueOf(record.value)];
  }
}

function* keysIn(read: ReadRange, layout: Layout): Generator<string, void> {
  const range = { ...layout.inOrder(), limit: BATCH, exclusiveStart: true };
  let batch = read(range);
  while (batch.length > 0) {
    for (const { value } of batch) yield parseRecord<string>(value);
    batch = read({ ...range, start: batch.at(-1)!.key });
  }
}
