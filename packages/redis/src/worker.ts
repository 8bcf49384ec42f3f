// The thread that talks to Redis while the main thread waits. It keeps one connection for each URL.
import { createHash } from 'node:crypto';
import { workerData } from 'node:worker_threads';
import type * as Redis from 'redis';
import type { WorkerData } from './bridge';
import {
  type Call,
  type Failure,
  type Outcome,
  type Reply,
  type Request,
  type Result,
  STARTED,
  TIMED_OUT,
} from './protocol';
import { SCRIPT } from './script';

const SCRIPT_DIGEST = createHash('sha1').update(SCRIPT).digest('hex');

const { port, signal } = workerData as WorkerData;
const clients = new Map<string, Client>();
let redis: typeof Redis;
/** Ends the call that is under way, if there is one. */
let abandon: (() => void) | undefined;

type Client = ReturnType<typeof createClient>;

function createClient({ url, timeoutMs }: Call) {
  const client = redis.createClient({
    url,
    RESP: 2,
    disableClientInfo: true,
    // The next call connects again. A client that did so by itself would send commands whose callers had given up.
    socket: { reconnectStrategy: false, connectTimeout: timeoutMs },
    commandOptions: { timeout: undefined, typeMapping: { [redis.RESP_TYPES.BLOB_STRING]: Buffer } },
  });
  // The command that an error belongs to is rejected with it.
  return client.on('error', () => {});
}

function disconnect(url: string): void {
  const client = clients.get(url);
  clients.delete(url);
  if (client?.isOpen) client.destroy();
}

async function runScript(call: Call): Promise<Result> {
  let client = clients.get(call.url);
  if (!client?.isReady) {
    disconnect(call.url);
    clients.set(call.url, (client = createClient(call)));
    await client.connect();
  }
  const args = call.args.map((arg) => (typeof arg === 'string' ? arg : Buffer.from(arg.buffer)));
  const rest = [String(call.keys.length), ...call.keys, ...args];
  try {
    return await client.sendCommand<Result>(['EVALSHA', SCRIPT_DIGEST, ...rest]);
  } catch (error) {
    if (!(error as Error).message.startsWith('NOSCRIPT')) throw error;
    return await client.sendCommand<Result>(['EVAL', SCRIPT, ...rest]);
  }
}

function serve(request: Request): void {
  // The main thread makes one call at a time, so it has given up on any other.
  abandon?.();
  const finish = (outcome: Outcome) => {
    if (abandon !== giveUp) return;
    abandon = undefined;
    clearTimeout(timer);
    if ('failure' in outcome && outcome.failure.kind !== 'refused') disconnect(request.url);
    send({ ...outcome, id: request.id });
  };
  const giveUp = (abandon = () => finish(TIMED_OUT));
  const timer = setTimeout(giveUp, request.timeoutMs);
  runScript(request).then(
    (result) => finish({ result: detached(result) }),
    (error: Error) =>
      finish({ failure: describe(error instanceof redis.ErrorReply ? 'refused' : 'unreachable', error) }),
  );
}

/** Posting a view copies all of its ArrayBuffer, which here is whatever the socket read. */
function detached(result: Result): Result {
  if (Array.isArray(result)) return result.map(detached);
  return result instanceof Uint8Array ? new Uint8Array(result) : result;
}

function describe(kind: Failure['kind'], { name, message, stack, code }: NodeJS.ErrnoException): Failure {
  // When each of a host's addresses refuses, the error has a code and no message.
  return { kind, name, message: message || (code ?? name), stack, code };
}

function send(reply: Reply): void {
  port.postMessage(reply);
  Atomics.add(signal, 0, 1);
  Atomics.notify(signal, 0);
}

try {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the main thread must hear of a failure to load
  redis = require('redis') as typeof Redis;
  port.on('message', serve);
  send({ id: STARTED, result: null });
} catch (error) {
  send({ id: STARTED, failure: describe('unreachable', error as Error) });
}
