import { nameOf, PerltieError } from '@perltie/core';
import { text } from '@perltie/kit';
import { type Entries, StoredHash } from '@perltie/shared';
import { Draft } from './draft';
import { checkServerOptions, type RedisOptions } from './options';
import { pause } from './pause';
import type { RedisTable } from './redis-table';
import { RedisVolume } from './redis-volume';
import { Server } from './server';

/** The options of `RedisHash`. */
export interface RedisHashOptions extends RedisOptions {
  /** Those who give the same name share one hash. */
  name: string;
}

/** A hash on a Redis server, shared between machines. */
export class RedisHash<V = unknown> extends StoredHash<V> {
  readonly #timeout: number;
  #draft: Draft | undefined;

  constructor(options: RedisHashOptions) {
    const checked = checkServerOptions(new.target.name, { name: text }, options);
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
    let deadline: number | undefined;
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
      // Counted from the first conflict, so that a long transaction too gets a second try.
      deadline ??= performance.now() + this.#timeout * 1000;
      if (performance.now() > deadline) {
        const message = `${nameOf(this)}: other writers kept changing what the transaction read, for ${this.#timeout} s`;
        throw new PerltieError('ERR_CONFLICT', message);
      }
      pause(conflicts);
    }
  }
}

function isServerFault(error: unknown): boolean {
  return error instanceof PerltieError && error.code.startsWith('ERR_REDIS_');
}
