import { having } from '../dispatch';
import { listKeys } from './listing';
import { noteInstance } from './self';
import type { HashHandler } from './types';

/** Perl's Tie::Hash: a base for handlers that keep their own storage. */
export abstract class Hash {
  constructor() {
    noteInstance(this);
  }

  /** Deletes every key, one by one. */
  CLEAR(): void {
    const handler: HashHandler = having(this as HashHandler, 'DELETE');
    for (const key of listKeys(handler)) handler.DELETE!(key);
  }
}
