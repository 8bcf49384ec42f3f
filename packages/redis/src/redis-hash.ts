import { nameOf, PerltieError } from '@perltie/core';
import { type Entries, StoredHash } from '@perltie/shared';
import * as z from 'zod';
import { Draft } from './draft';
import type { RedisTable } from './redis-table';
import { RedisVolume } from './redis-volume';
import { checkServerOptions, type RedisOptions, Server } from './server';

/** The options of `RedisHash`. */
export interface RedisHashOptions extends RedisOptions {
  /** Those who give the same name share one hash. */
  name: string;
}

const OPTIONS = { name: z.string().describe('a string') };

const LONGEST_PAUSE_MS = 20;

/** A hash on a Redis server, shared between machines. */
export class RedisHash<V = unknown> extends StoredHash<V> {
  readonly #timeout: number;
  #draft: Draft | undefined;

  constructor(options: RedisHashOptions) {
    const checked = checkServerOptions(new.target.name, OPTIONS, options);
    super(new RedisVolume(new Server(new.target.name, checked), checked.name).open(), 'RedisHash');
    this.#timeout = checked.timeout;
  }

  protected override get entries(): Entries {
    return this.#draft ?? this.table;
  }

  /**
   * Runs `body`, and returns its result. Its changes appear at once, or if it throws, never. It takes no lock: if
   * another writer changes what `body` read, `body` runs again, so it should do nothing but use this hash.
   */
  transaction<R>(body: () => R): R {
    const attempt = (draft: Draft) => draft.attempt(() => this.callBody(body));
    if (this.#draft) return attempt(this.#draft);
    const deadline = performance.now() + this.#timeout * 1000;
    for (let conflicts = 1; ; conflicts++) {
      const draft = (this.#draft = new Draft(this.table as RedisTable));
      let finish: () => R;
      try {
        const result = attempt(draft);
        finish = () => result;
      } catch (error) {
        if (isServerFault(error)) throw error;
        // Reads from before and after another's commit may have misled the body, so the error too waits for the check.
        finish = () => {
          throw error;
        };
      } finally {
        this.#draft = undefined;
      }
      if (draft.commit()) return finish();
      if (performance.now() > deadline) {
        const message = `${nameOf(this)}: other writers kept changing what the transaction read, for ${this.#timeout} s`;
        throw new PerltieError('ERR_CONFLICT', message);
      }
      const pauseMs = Math.random() * Math.min(conflicts, LONGEST_PAUSE_MS);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseMs);
    }
  }
}

function isServerFault(error: unknown): boolean {
  return error instanceof PerltieError && error.code.startsWith('ERR_REDIS_');
}
