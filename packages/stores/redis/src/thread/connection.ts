import { type Client, isRefusal, newClient } from './client';
import type { Target } from '../target';
import type { Call, Result } from './protocol';
import { SCRIPT, SCRIPT_DIGEST } from './script';

type ClusterNode = [host: Buffer | null, port: number];
type SlotRange = [first: number, last: number, ...nodes: ClusterNode[]];

/** The connection to one node. An address is `host:port`, as a URL has it. */
export class Connection {
  readonly #url: URL;
  readonly #tls: Target['tls'];
  #client: Client | undefined;

  constructor({ url, tls }: Target, address: string) {
    this.#url = new URL(url);
    this.#url.host = address;
    this.#tls = tls;
  }

  get isOpen(): boolean {
    return this.#client?.isReady ?? false;
  }

  /** Connects, and returns the addresses of the cluster's nodes. A server that is no cluster has none. */
  async open(timeoutMs: number): Promise<string[]> {
    this.close();
    const client = newClient(this.#url.href, this.#tls, timeoutMs);
    this.#client = client;
    await client.connect();
    try {
      const ranges = await client.sendCommand<SlotRange[]>(['CLUSTER', 'SLOTS']);
      return ranges.flatMap(([, , ...nodes]) => nodes.map(([host, port]) => this.addressOf(String(host ?? ''), port)));
    } catch (error) {
      if (isRefusal(error)) return [];
      throw error;
    }
  }

  async run({ keys, args }: Call, mayBeReplica: boolean): Promise<Result> {
    const client = this.#client!;
    const asBuffers = args.map((arg) => (typeof arg === 'string' ? arg : Buffer.from(arg.buffer)));
    const rest = [String(keys.length), ...keys, mayBeReplica ? '1' : '0', ...asBuffers];
    try {
      return await client.sendCommand<Result>(['EVALSHA', SCRIPT_DIGEST, ...rest]);
    } catch (error) {
      if (!isRefusal(error) || !error.message.startsWith('NOSCRIPT')) throw error;
      return await client.sendCommand<Result>(['EVAL', SCRIPT, ...rest]);
    }
  }

  /** The address of a node that this one names. One with no host is on this one's host. */
  addressOf(host: string, port: number | string): string {
    if (host === '' || host === '?') return `${this.#url.hostname}:${port}`;
    return host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
  }

  close(): void {
    if (this.#client?.isOpen) this.#client.destroy();
    this.#client = undefined;
  }
}
