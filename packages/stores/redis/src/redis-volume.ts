import { show } from '@perltie/core';
import type { Volume } from '@perltie/shared';
import { KeyNames } from './key-names';
import { RedisTable } from './redis-table';
import { parseJson, textOf } from './replies';
import type { Server } from './server';
import { TableScript } from './table-script';
import type { Argument, Result } from './thread/protocol';

/** The keys on a Redis server that make up one cache, or one RedisHash. */
export class RedisVolume implements Volume {
  readonly #server: Server;
  readonly #subject: string;
  readonly #names: KeyNames;

  constructor(server: Server, key: string) {
    this.#server = server;
    this.#subject = show(key);
    this.#names = new KeyNames(key);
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
    return new RedisTable(new TableScript(this.#server, this.#subject, this.#names, namespace), this);
  }

  namespaces(): string[] {
    return [...new Set([...this.#namespacesIn('root'), ...this.#namespacesIn('index')])].sort();
  }

  /** Deletes the expired entries of every namespace that is known to have some, and returns their number. */
  purge(): number {
    let total = 0;
    for (;;) {
      const namespaces = parseJson<string[]>(this.#run('withExpired'));
      const count = namespaces.reduce((sum, namespace) => sum + this.table(namespace).purge(), 0);
      if (count === 0) return total;
      total += count;
    }
  }

  remove(): void {
    for (const namespace of this.namespaces()) this.table(namespace).clear();
    this.#run('remove');
  }

  /** The connection stays open, for everything else in this thread that uses the same URL. */
  close(): void {}

  *#namespacesIn(list: 'root' | 'index'): Iterable<string> {
    let cursor = '0';
    do {
      const [next, page] = this.#run('namespaces', [list, cursor]) as Result[];
      yield* parseJson<string[]>(page);
      cursor = textOf(next);
    } while (cursor !== '0');
  }

  #run(operation: string, args: Argument[] = []): Result {
    return this.#server.run(this.#subject, this.#names.ofVolume(), operation, '', args);
  }
}
