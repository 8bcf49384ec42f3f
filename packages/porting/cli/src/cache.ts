import { loadPeer } from '@perltie/kit';
import type * as Redis from '@perltie/redis';
import type { Store } from '@perltie/shared';
import {
  cacheAsJson,
  describeCache,
  escapeControls,
  fileStore,
  purgeCache,
  readCache,
  removeCache,
  requireCache,
  sizeOfCache,
} from '@perltie/shared/internal';
import { parseFlags } from './flags';
import { print, usageError } from './verb';

export const help = `Usage: perltie walk|remove|purge|size KEY [--json] [--redis URL]

Looks after the cache that has KEY as its ipc_key or cache_key, or the RedisHash of that name.

  walk     print every key and value
  remove   delete the cache; it is no error if there is none
  purge    delete the entries that have expired, and print how many
  size     print the bytes that the values take

  --json        print one JSON object
  --redis URL   use this Redis server, not the files in PERLTIE_DIR or the default folder
  -h, --help    print this

Put -- before a KEY that starts with a dash.
Exit codes: 0 done, 1 failed, 2 bad usage, 3 no such cache.
`;

/** Each does its work, and gives what to print. */
const COMMANDS: Record<string, (store: Store, key: string, json: boolean) => string | object> = {
  walk: (store, key, json) => (json ? cacheAsJson : describeCache)(readCache(store, key)),
  remove(store, key, json) {
    const removed = store.has(key);
    removeCache(store, key);
    return json ? { key, removed } : '';
  },
  purge(store, key, json) {
    requireCache(store, key);
    const purged = purgeCache(store, key);
    return json ? { key, purged } : `${purged}\n`;
  },
  size(store, key, json) {
    requireCache(store, key);
    const size = sizeOfCache(store, key);
    return json ? { key, size } : `${size}\n`;
  },
};

export async function run(args: string[], name: string): Promise<number> {
  const { values, positionals } = parseFlags(args, { json: { type: 'boolean' }, redis: { type: 'string' } });
  if (positionals.length !== 1) throw usageError(`${name} takes one KEY`);
  const { redis: url, json = false } = values;
  const store = url === undefined ? fileStore : redisStore(url);
  const output = COMMANDS[name](store, positionals[0], json);
  await print(typeof output === 'string' ? output : escapeControls(`${JSON.stringify(output)}\n`));
  return 0;
}

function redisStore(url: string): Store {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- an optional peer, loaded only for --redis
  const redis = loadPeer('--redis', '@perltie/redis', () => require('@perltie/redis') as typeof Redis);
  return redis.redisStore({ url });
}
