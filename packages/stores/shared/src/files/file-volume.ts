import { CacheTable } from '../records/cache-table';
import { HashTable } from '../records/hash-table';
import { ALL_TOTALS, type Totals } from '../records/layout';
import { NamespaceTable } from '../records/namespace-table';
import { parseRecord } from '../records/records';
import type { Table, Volume } from '../store';
import { StoreFile } from './store-file';

/** A file as a volume. That of a DBFile has its hash in place of the namespace with the empty name. */
export class FileVolume extends StoreFile implements Volume {
  table(namespace: string): Table {
    if (this.access.isCache) return new CacheTable(this, namespace);
    return namespace === '' ? new HashTable(this) : new NamespaceTable(this, namespace);
  }

  namespaces(): string[] {
    return this.read((records) =>
      Array.from(records.range(ALL_TOTALS), ({ value }) => parseRecord<Totals>(value).namespace),
    );
  }
}
