#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { loadPeer } from '@perltie/kit';
import type * as Redis from '@perltie/redis';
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
  type Store,
} from '@perltie/shared';

const HELP = `Usage: perltie walk|remove|purge|size KEY [--json] [--redis URL]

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

const EXIT_CODES: Record<string, number> = { ERR_USAGE: 2, ERR_BAD_OPTION: 2, ERR_NO_SUCH_STORE: 3 };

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

function usageError(message: string): Error {
  return Object.assign(new Error(`${message}\nTry perltie --help`), { code: 'ERR_USAGE' });
}

function parse(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: { json: { type: 'boolean' }, redis: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
    });
  } catch (error) {
    throw usageError((error as Error).message);
  }
}

function redisStore(url: string): Store {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- an optional peer, loaded only for --redis
  const redis = loadPeer('--redis', '@perltie/redis', () => require('@perltie/redis') as typeof Redis);
  return redis.redisStore({ url });
}

function run(args: string[]): string {
  const { values, positionals } = parse(args);
  if (values.help) return HELP;
  const [command = '', key] = positionals;
  if (!Object.hasOwn(COMMANDS, command)) throw usageError('The command must be walk, remove, purge or size');
  if (positionals.length !== 2) throw usageError(`${command} takes one KEY`);
  const { redis: url, json = false } = values;
  const store = url === undefined ? fileStore : redisStore(url);
  const output = COMMANDS[command](store, key, json);
  return typeof output === 'string' ? output : escapeControls(`${JSON.stringify(output)}\n`);
}

function fail(error: NodeJS.ErrnoException): void {
  // A reader such as `head` may stop early.
  if (error.code === 'EPIPE') return;
  // A URL in the wrong place is quoted back, perhaps cut short.
  const message = error.message.replace(/(rediss?:\/\/)[^\s"']*:[^\s"']*/g, '$1…');
  process.stderr.write(escapeControls(`perltie: ${message}\n`));
  process.exitCode = EXIT_CODES[error.code ?? ''] ?? 1;
}

process.stdout.on('error', fail);
try {
  process.stdout.write(run(process.argv.slice(2)));
} catch (error) {
  fail(error as Error);
}
