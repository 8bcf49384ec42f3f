// The thread that talks to Redis while the main thread waits.
import { workerData } from 'node:worker_threads';
import { isRefusal, loadClient } from './thread/client';
import {
  type Failure,
  type Outcome,
  type Reply,
  type Request,
  type Result,
  STARTED,
  TIMED_OUT,
  type WorkerData,
} from './thread/protocol';
import { Router } from './thread/router';

const { port, signal, clientPath } = workerData as WorkerData;
const routers = new Map<string, Router>();
/** Ends the latest call, unless it is over. */
let giveUp = () => {};

function routerFor(target: Request['target']): Router {
  if (typeof target === 'string') return routers.get(target)!;
  const router = new Router(target);
  routers.set(target.id, router);
  return router;
}

function serve(request: Request): void {
  // The main thread makes one call at a time, so it has given up on any other.
  giveUp();
  const router = routerFor(request.target);
  const attempt = { isOver: false };
  const finish = (outcome: Outcome) => {
    if (attempt.isOver) return;
    attempt.isOver = true;
    clearTimeout(timer);
    if (outcome === TIMED_OUT) router.leaveNode();
    send({ ...outcome, id: request.id });
  };
  giveUp = () => finish(TIMED_OUT);
  const timer = setTimeout(giveUp, request.timeoutMs);
  router.run(request, attempt).then(
    (result) => finish({ result: detached(result) }),
    (error: Error) => finish({ failure: describe(isRefusal(error) ? 'refused' : 'unreachable', error) }),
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
  loadClient(clientPath);
  port.on('message', serve);
  send({ id: STARTED, result: null });
} catch (error) {
  send({ id: STARTED, failure: describe('unreachable', error as Error) });
}
