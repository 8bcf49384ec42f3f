import { show } from '@perltie/core';
import { FORMAT_VERSION, type Volume } from '@perltie/shared';
import type { Argument, Result } from './protocol';
import { parseJson, RedisTable } from './redis-table';
import type { Server } from './server';

/** The keys on a Redis server that make up one cache, or one RedisHash. */
export class RedisVolume implements Volume {
  readonly #server: Server;
  readonly #subject: string;
  readonly #root: string;

  constructor(server: Server, key: string) {
    this.#server = server;
    this.#subject = show(key);
    this.#root = `perltie:${JSON.stringify(key)}`;
  }

  exists(): boolean {
    return this.#run('exists') === 1;
  }

  /** Makes the volume if there is none, and so finds a bad server or a newer format at once. */
  open(): this {
    this.#run('open');
    return this;
  }

  table(namespace: string): RedisTable {
    const keys = this.#keysOf(namespace);
    const quoted = JSON.stringify(namespace);
    return new RedisTable((operation, args) => this.#run(operation, keys, quoted, args));
  }

  namespaces(): string[] {
    return parseJson(this.#run('namespaces'));
  }

  remove(): void {
    for (let isDone = false; !isDone;) {
      const namespaces = this.namespaces();
      const keys = namespaces.flatMap((namespace) => this.#keysOf(namespace));
      isDone = this.#run('remove', keys, '', [JSON.stringify(namespaces)]) === 1;
    }
  }

  /** The connection stays open, for everything else in this thread that uses the same URL. */
  close(): void {}

  #keysOf(namespace: string): string[] {
    return ['values', 'order', 'expiry'].map((part) => `${this.#root}:${JSON.stringify(namespace)}:${part}`);
  }

  #run(operation: string, keys: string[] = [], namespace = '', args: Argument[] = []): Result {
    const context = [operation, String(FORMAT_VERSION), String(Date.now()), namespace];
    return this.#server.run(this.#subject, [this.#root, ...keys], [...context, ...args]);
  }
}
