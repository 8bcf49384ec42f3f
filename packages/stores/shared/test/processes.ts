import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '@perltie/build';

const IMPORTS = `
  const { tie, tied, untie, keys } = require('perltie');
  const { DBFile, IPCCache, SharedCache } = require('perltie/shared');
  const { writeSync } = require('node:fs');
  const say = (value) => writeSync(1, JSON.stringify(value) + '\\n');
`;

export interface Ending {
  status: number | string;
  stdout: string;
  stderr: string;
}

const running = new Set<ChildProcess>();

/** Gives each test a new folder, which is its PERLTIE_DIR too, and ends the children that it left. */
export function useFolder(): (name?: string) => string {
  let folder: string;
  beforeEach(() => {
    process.env.PERLTIE_DIR = folder = realpathSync(mkdtempSync(join(tmpdir(), 'perltie-test-')));
  });
  afterEach(() => {
    for (const child of running) child.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true });
  });
  return (name = '') => join(folder, name);
}

export function launch(program: string, args: string[], env = {}) {
  const child = spawn(program, args, { cwd: ROOT, env: { ...process.env, ...env } });
  running.add(child);
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = new Promise<Ending>((resolve) =>
    child.on('close', (code, signal) => {
      running.delete(child);
      resolve({ status: code ?? signal!, ...output });
    }),
  );
  const spoke = Promise.race([new Promise((resolve) => child.stdout.once('data', resolve)), ended]);
  return { child, ended, spoke };
}

/** The arguments by which Node runs a script against the built package. The script can `say` values. */
export function scriptArgs(script: string): string[] {
  return ['-e', `{ ${IMPORTS}\n${script} }`];
}

/** Code that starts a worker on a script, which has the same imports and `parentPort`. */
export function inWorker(script: string): string {
  const source = `{ ${IMPORTS} const { parentPort } = require('node:worker_threads');\n${script} }`;
  return `new (require('node:worker_threads').Worker)(${JSON.stringify(source)}, { eval: true })`;
}

export function start(script: string) {
  return launch(process.execPath, scriptArgs(script));
}

/** Runs a script on what seems a small disk: no file may grow past this many blocks of 512 bytes. */
export function withRoomFor(blocks: number, script: string): Promise<Ending> {
  return launch('sh', ['-c', `ulimit -f ${blocks} && exec "$@"`, 'sh', process.execPath, ...scriptArgs(script)]).ended;
}

export function said({ stdout }: Ending): unknown[] {
  return stdout
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
}

/** Runs a script, which must succeed, and returns what it said. */
export async function run(script: string): Promise<unknown[]> {
  const ending = await start(script).ended;
  expect(ending).toMatchObject({ status: 0, stderr: '' });
  return said(ending);
}

/** Runs the built command. */
export function perltie(...args: string[]): Promise<Ending> {
  return launch(process.execPath, [join(ROOT, 'dist/cli/cli.js'), ...args]).ended;
}

/** The error that `act` must throw. */
export function failure(act: () => unknown): Error & { code: string } {
  try {
    act();
  } catch (error) {
    return error as Error & { code: string };
  }
  throw new Error('Nothing was thrown');
}
