import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

type Kind = 'plain' | 'tls' | 'node';

/** A redis-server of the caller's own, on a free loopback port, that saves nothing. */
export class RedisServer {
  port = 0;
  /** The port on which the node of a cluster talks to the others. */
  busPort = 0;
  readonly #kind: Kind;
  readonly #settings: string[];
  #process: ChildProcess | undefined;

  private constructor(kind: Kind, settings: string[]) {
    this.#kind = kind;
    this.#settings = settings;
  }

  /** `settings` are more of the program's arguments. */
  static start(...settings: string[]): Promise<RedisServer> {
    return RedisServer.#start(new RedisServer('plain', settings));
  }

  /** Starts a server that speaks only TLS. `settings` must name its certificates. */
  static startWithTls(...settings: string[]): Promise<RedisServer> {
    return RedisServer.#start(new RedisServer('tls', settings));
  }

  /** Starts a node for a cluster. It has no slots, and knows no other node. */
  static startNode(...settings: string[]): Promise<RedisServer> {
    return RedisServer.#start(new RedisServer('node', settings));
  }

  static async #start(server: RedisServer): Promise<RedisServer> {
    // Another process may take the port between the probe and the start.
    for (let attempt = 1; ; attempt++) {
      server.port = await freePort();
      if (server.#kind === 'node') server.busPort = await freePort();
      try {
        await server.restart();
        return server;
      } catch (error) {
        if (attempt === 5) throw error;
      }
    }
  }

  get url(): string {
    return `${this.#kind === 'tls' ? 'rediss' : 'redis'}://127.0.0.1:${this.port}`;
  }

  get pid(): number | undefined {
    return this.#process?.pid;
  }

  /** Starts an empty server on the same port, and waits until that process says that it is listening. */
  async restart(): Promise<void> {
    await this.stop();
    const folder = mkdtempSync(join(tmpdir(), 'perltie-redis-'));
    const settings = ['--bind', '127.0.0.1', ...this.#portSettings(), '--dir', folder, '--save', '', ...this.#settings];
    const child = (this.#process = spawn('redis-server', settings, { stdio: ['ignore', 'pipe', 'inherit'] }));
    child.on('exit', () => rmSync(folder, { recursive: true, force: true }));
    await new Promise<void>((resolve, reject) => {
      let log = '';
      child.on('error', reject).on('exit', () => reject(new Error(`redis-server ended:\n${log}`)));
      child.stdout.on('data', (text) => (log += text).includes('Ready to accept connections') && resolve());
    });
  }

  /** SIGSTOP stalls the server, and SIGCONT lets it go on. */
  signal(signal: NodeJS.Signals): void {
    this.#process?.kill(signal);
  }

  async stop(): Promise<void> {
    const child = this.#process;
    this.#process = undefined;
    if (child?.kill('SIGKILL')) await once(child, 'exit');
  }

  #portSettings(): string[] {
    if (this.#kind === 'tls') return ['--port', '0', '--tls-port', `${this.port}`];
    const cluster = this.#kind === 'node' ? ['--cluster-enabled', 'yes', '--cluster-port', `${this.busPort}`] : [];
    return ['--port', `${this.port}`, ...cluster];
  }
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
