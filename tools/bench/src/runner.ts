import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { buildSync } from 'esbuild';
import type { Request } from './worker';

const PACKAGE = join(__dirname, '..');
const WORKER = join(PACKAGE, 'dist', 'worker.js');

const COMMANDS = {
  node: [process.execPath, '--expose-gc', '--max-old-space-size=4096', WORKER],
  perl: ['perl', join(PACKAGE, 'bench.pl')],
};

/** How a program is compiled here. Its imports stay the built packages. */
export const FOR_NODE = {
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20',
  tsconfigRaw: {},
} as const;

/** Compiles the worker, so that TypeScript is not in the heap being measured. */
export function buildWorker(): void {
  const entryPoints = [join(__dirname, 'worker.ts')];
  buildSync({ ...FOR_NODE, entryPoints, outfile: WORKER });
}

/** A process that measures when it is asked to, and is idle between. */
export class Runner implements AsyncDisposable {
  readonly #process;
  readonly #answers: AsyncIterator<string, undefined>;
  readonly #closed: Promise<unknown>;
  #errors = '';

  /** `launcher` is a command that starts the process. */
  constructor(language: keyof typeof COMMANDS, launcher: string[] = []) {
    const [program, ...args] = [...launcher, ...COMMANDS[language]];
    this.#process = spawn(program, args);
    this.#closed = once(this.#process, 'close').catch((error: unknown) => (this.#errors += String(error)));
    this.#process.stderr.on('data', (text) => (this.#errors += String(text)));
    // A process that has died is reported by `ask`, with what it said.
    this.#process.stdin.on('error', () => {});
    this.#answers = createInterface(this.#process.stdout)[Symbol.asyncIterator]();
  }

  async ask<T = number>(request: Request): Promise<T> {
    this.#process.stdin.write(`${JSON.stringify(request)}\n`);
    const { value } = await this.#answers.next();
    if (value !== undefined) return JSON.parse(value) as T;
    await this.#closed;
    throw new Error(this.#errors.trim());
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#process.stdin.end();
    await this.#closed;
  }
}
