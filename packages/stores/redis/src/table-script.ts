import { PerltieError } from '@perltie/core';
import type { KeyNames } from './key-names';
import type { Server } from './server';
import type { Argument, Result } from './thread/protocol';

/** Runs the script's operations on one namespace, and calls again for as long as the script asks. */
export class TableScript {
  /** Names the volume, for an error. */
  readonly subject: string;
  readonly #server: Server;
  readonly #names: KeyNames;
  readonly #namespace: string;
  #keys: string[];

  constructor(server: Server, subject: string, names: KeyNames, namespace: string) {
    this.subject = subject;
    this.#server = server;
    this.#names = names;
    this.#namespace = namespace;
    this.#keys = names.ofTable(namespace);
  }

  /** If a large transaction is being applied, this helps with it first, but only until the timeout. */
  run(operation: string, args: Argument[] = []): Result {
    return this.#runUntil(performance.now() + this.#server.timeout * 1000, operation, args);
  }

  /** As `run`, but waits for a large transaction however long that takes. */
  runPatiently(operation: string, args: Argument[] = []): Result {
    return this.#runUntil(Infinity, operation, args);
  }

  #runUntil(deadline: number, operation: string, args: Argument[]): Result {
    for (;;) {
      const result = this.#server.run(this.subject, this.#keys, operation, this.#namespace, args);
      if (typeof result !== 'string') return result;
      if (result === 'old layout') this.#keys = [...this.#keys, ...this.#names.ofTableInVersion1(this.#namespace)];
      if (result === 'settling' && performance.now() > deadline) throw this.#stillSettling();
    }
  }

  #stillSettling(): PerltieError {
    const { title, timeout } = this.#server;
    const message = `${this.subject} on ${title} was still taking in a large transaction after ${timeout} s`;
    return new PerltieError('ERR_REDIS_TIMEOUT', message);
  }
}
