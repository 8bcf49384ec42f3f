import { Checked } from '@perltie/checked';
import { tie } from '@perltie/core';
import { Expire, ExpireFile } from '@perltie/expire';
import { ListKeyedHash } from '@perltie/list-keyed';
import { ExpireLRU } from '@perltie/lru';
import { TimeoutHash } from '@perltie/timeout';
import * as z from 'zod';

const ANYTHING = z.record(z.string(), z.unknown());

/** Every layer, as a function of the hash beneath, with limits that the hash laws never reach. */
export const LAYERS = {
  Expire: (HASH) => tie({}, Expire, { LIFETIME: 999, NUM_USES: 999, HASH }),
  ExpireFile: (HASH) => tie({}, ExpireFile, { HASH }),
  TimeoutHash: (HASH) => tie({}, TimeoutHash, { POLICY: 'gone', HASH }),
  ExpireLRU: (HASH) => tie({}, ExpireLRU, { CACHESIZE: 99, HASH }),
  Checked: (HASH) => tie({}, Checked, ANYTHING, { HASH }),
  ListKeyedHash: (HASH) => tie({}, ListKeyedHash, HASH),
};
