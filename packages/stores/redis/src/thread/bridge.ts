// The client is asynchronous, so it runs on a worker thread while the caller blocks in `Atomics.wait`. synckit 0.11 does that
// in general, but does not fit here. It has one timeout for each worker file, where each hash has its own. It reads one
// message for each wake-up, so a late reply can make the current call time out. It times its waits with `Date.now()`, which
// fake timers replace, and a worker that fails to load is only a timeout.
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { PerltieError } from '@perltie/core';
import { loadPeer } from '@perltie/kit';
import type { Target } from '../target';
import WORKER_TEXT from '../worker.text';
import { findClient } from './client-path';
import { type Call, type Outcome, type Reply, type Request, STARTED, TIMED_OUT, type WorkerData } from './protocol';

/** Loading the client is this machine's work, so it does not count against a server's timeout. */
const START_LIMIT_MS = 30_000;

let running: Bridge | undefined;

/** Makes a call on the worker thread, and blocks until there is an outcome. */
export function callAndWait(target: Target, call: Call): Outcome {
  return (running ??= new Bridge()).call(target, call);
}

class Bridge {
  readonly #port: MessagePort;
  readonly #signal = new Int32Array(new SharedArrayBuffer(4));
  readonly #sentTargets = new Set<string>();
  #lastId = STARTED;

  constructor() {
    const clientPath = loadPeer('perltie/redis', 'redis', findClient);
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    // The worker is text and not a file, so that a bundler takes it along.
    const worker = new Worker(WORKER_TEXT, {
      eval: true,
      workerData: { port: port2, signal: this.#signal, clientPath } satisfies WorkerData,
      transferList: [port2],
      // The program's flags and preloads are not for this thread, and some, such as --input-type, would stop it.
      execArgv: [],
      env: { ...process.env, NODE_OPTIONS: '' },
    });
    const retire = () => void (running === this && (running = undefined));
    worker.on('error', retire).on('exit', retire).unref();
    const outcome = this.#waitFor(STARTED, START_LIMIT_MS);
    if ('failure' in outcome) {
      void worker.terminate();
      throw new PerltieError('ERR_REDIS_WORKER', `The thread for Redis did not start: ${outcome.failure.message}`);
    }
  }

  call(target: Target, call: Call): Outcome {
    // Posting a view copies all of its ArrayBuffer, which for a small Buffer is a pool.
    const args = call.args.map((arg) => (typeof arg === 'string' ? arg : new Uint8Array(arg)));
    const isKnown = this.#sentTargets.has(target.id);
    const request: Request = { ...call, args, id: ++this.#lastId, target: isKnown ? target.id : target };
    this.#port.postMessage(request);
    this.#sentTargets.add(target.id);
    return this.#waitFor(request.id, call.timeoutMs);
  }

  /** Replies to earlier calls, which came too late, are dropped. */
  #waitFor(id: number, timeoutMs: number): Outcome {
    const deadline = performance.now() + timeoutMs;
    for (let isLate = false; ;) {
      // Read before the port is, so that a reply which comes between the two ends the wait at once.
      const replies = Atomics.load(this.#signal, 0);
      for (let received; (received = receiveMessageOnPort(this.#port));) {
        const reply = received.message as Reply;
        if (reply.id === id) return reply;
      }
      if (isLate) return TIMED_OUT;
      isLate = Atomics.wait(this.#signal, 0, replies, deadline - performance.now()) === 'timed-out';
    }
  }
}
