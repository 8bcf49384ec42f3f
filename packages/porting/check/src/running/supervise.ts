import { closeSync, fstatSync, openSync, readSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { PerltieError } from '@perltie/core';
import { runPerl } from '@perltie/perl-data';
import { decodeText } from '@perltie/text';
import { SUPERVISOR } from '../assets';
import type { Outcome } from '../report';
import type { Scratch } from './scratch';

export const MOST_OUTPUT_MEGABYTES = 64;
const MOST_OUTPUT_BYTES = MOST_OUTPUT_MEGABYTES * 1e6;

/** The number of Linux's prctl call on each processor. */
const PRCTL: Record<string, number> = { x64: 157, arm64: 167, riscv64: 167, loong64: 167, ia32: 172, arm: 172 };

/** A program and its arguments, with what it needs in its environment. */
export interface Command {
  words: string[];
  env: Record<string, string | undefined>;
}

/** Runs a command in the scratch copy. When this returns, or this process dies, the command's processes are ended. */
export function supervise(
  command: Command,
  scratch: Scratch,
  stdin: Uint8Array,
  timeout: number,
): Omit<Outcome, 'file'> {
  writeFileSync(scratch.path('stdin'), stdin);
  writeFileSync(scratch.path('stdout'), '');
  writeFileSync(scratch.path('stderr'), '');
  const prctl = process.platform === 'linux' ? (PRCTL[process.arch] ?? 0) : 0;
  const settings = [process.pid, scratch.root, timeout, MOST_OUTPUT_BYTES, prctl].map(String);
  const ending = runPerl([SUPERVISOR, ...settings, ...command.words], { cwd: scratch.copy, env: command.env });
  const said = decodeText(ending.stdout);
  if (said === '') {
    const reason = decodeText(ending.stderr).trim() || String(ending.status);
    throw new PerltieError('ERR_INTERRUPTED', `The check was interrupted: ${reason}`);
  }
  return { status: statusIn(said), stdout: outputIn(scratch.path('stdout')), stderr: outputIn(scratch.path('stderr')) };
}

/** Whether the check stopped a program before its end. */
export function wasStopped({ status }: Outcome): boolean {
  return status === 'timeout' || status === 'too much output';
}

function statusIn(said: string): number | string {
  const [how, number] = said.split(' ');
  if (how === 'exit') return Number(number);
  if (how === 'signal') return Object.entries(constants.signals).find(([, n]) => n === Number(number))?.[0] ?? said;
  return how === 'flood' ? 'too much output' : how;
}

function outputIn(path: string): string {
  const descriptor = openSync(path, 'r');
  try {
    const bytes = Buffer.alloc(Math.min(fstatSync(descriptor).size, MOST_OUTPUT_BYTES));
    return decodeText(bytes.subarray(0, readSync(descriptor, bytes)));
  } finally {
    closeSync(descriptor);
  }
}
