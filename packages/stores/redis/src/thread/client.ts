import { createRequire } from 'node:module';
import type * as Redis from 'redis';
import type { TlsOptions } from '../tls-options';

export type Client = ReturnType<typeof createModel>;

let redis: typeof Redis;
let model: Client;

function createModel() {
  return redis.createClient({
    RESP: 2,
    disableClientInfo: true,
    commandOptions: { timeout: undefined, typeMapping: { [redis.RESP_TYPES.BLOB_STRING]: Buffer } },
  });
}

/** Does the slow work once. `createClient` builds a class for each URL, so every client is a copy of one that never connects. */
export function loadClient(path: string): void {
  redis = createRequire(path)(path) as typeof Redis;
  model = createModel();
}

export function newClient(url: string, tls: TlsOptions | undefined, connectTimeout: number): Client {
  // The next call connects again. A client that did so by itself would send commands whose callers had given up.
  const socket = { ...tls, reconnectStrategy: false, connectTimeout } as const;
  // The command that an error belongs to is rejected with it.
  return model.duplicate({ url, socket }).on('error', () => {});
}

/** Whether the error is an answer from the server. */
export function isRefusal(error: unknown): error is Error {
  return error instanceof redis.ErrorReply;
}
