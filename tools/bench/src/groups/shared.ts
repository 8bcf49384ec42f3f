import { randomUUID } from 'node:crypto';
import { open } from 'lmdb';
import { calling, type Contest, reading } from '../contest';
import { HANDLERS } from '../handlers';
import { hits } from '../workloads';

export const shared: Contest[] = [
  {
    work: 'SharedCache read',
    peer: 'a fresh lmdb read',
    target: 2,
    workloads: hits,
    ours: reading(HANDLERS.SharedCache),
    theirs: calling(({ keys }) => {
      const database = open<number, string>({ path: randomUUID(), noSync: true });
      keys.forEach((key, index) => database.putSync(key, index));
      return (key) => {
        // Without this, lmdb answers from a snapshot that lacks other processes' writes.
        database.resetReadTxn();
        return database.get(key);
      };
    }),
  },
];
