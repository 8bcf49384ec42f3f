/// <reference types="jest" />

import { execFile, type ExecFileOptions } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Outcome {
  status: number | string;
  stdout: string;
  stderr: string;
}

/** Runs a program to its end. `env` adds to this process's environment. */
export function run(program: string, args: string[], options: ExecFileOptions = {}): Promise<Outcome> {
  const settings = {
    ...options,
    env: { ...process.env, ...options.env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  } as const;
  return new Promise((resolve) => {
    execFile(program, args, settings, (error, stdout, stderr) => {
      resolve({ status: error ? (error.code ?? error.signal ?? 1) : 0, stdout, stderr });
    });
  });
}

/** The output of a program that must succeed. */
export async function output(program: string, args: string[], options?: ExecFileOptions): Promise<string> {
  const { status, stdout, stderr } = await run(program, args, options);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} ended with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

/** An empty folder that is removed after the tests of the file or the `describe`. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'perltie-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }), 120_000);
  return folder;
}
