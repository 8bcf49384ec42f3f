import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { PerltieError, show } from '@perltie/core';
import { type Check, checkOptions, flag, optional } from '@perltie/kit';
import { encodeText } from '@perltie/text';

/** The options of `checkPort`. */
export interface CheckPortOptions {
  /** The Perl script. */
  perl: string;
  /** The port: a TypeScript or JavaScript file. */
  port: string;
  /** The arguments of both. A relative path among them starts from `dir`. */
  args?: readonly string[] | undefined;
  /** The standard input of both: a file's name, or the input itself, as bytes or as text that has a newline. */
  stdin?: string | Uint8Array | undefined;
  /** The folder of which each run gets a copy. The default is the script's. */
  dir?: string | undefined;
  /** The seconds that each run may take. The default is 60. */
  timeout?: number | undefined;
  /** Perl's stores in `dir`, as paths from there, that the port is to find imported under the same names. */
  import?: readonly string[] | undefined;
  /** Variables to add to the environment of both. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
  /** Also run both on variants of each text input: with accents, CRLF, a line cut short and the like. */
  vary?: boolean | undefined;
}

/** A program, as it was named and as its real path. */
export interface Program {
  name: string;
  path: string;
}

export type Settings = ReturnType<typeof readOptions>;

const isWord = (given: unknown) => typeof given === 'string' && !given.includes('\0');

const path: Check<string> = { takes: 'a path', passes: (given) => isWord(given) && given !== '' };

const words: Check<readonly string[]> = {
  takes: 'an array of strings',
  passes: (given) => Array.isArray(given) && given.every(isWord),
};

const input: Check<string | Uint8Array> = {
  takes: "a file's name, text or bytes",
  passes: (given) => typeof given === 'string' || ArrayBuffer.isView(given),
};

const timeLimit: Check<number> = {
  takes: 'a number of seconds above 0',
  passes: (given) => Number.isFinite(given) && Number(given) > 0,
};

const variables: Check<NonNullable<CheckPortOptions['env']>> = {
  takes: 'an object of strings',
  passes: (given) =>
    typeof given === 'object' &&
    given !== null &&
    Object.values(given).every((value) => value === undefined || isWord(value)),
};

const OPTIONS = {
  perl: path,
  port: path,
  args: optional(words, []),
  stdin: optional(input, ''),
  dir: optional(path),
  timeout: optional(timeLimit, 60),
  import: optional(words, []),
  env: optional(variables, {}),
  vary: optional(flag, false),
};

export function readOptions(given: CheckPortOptions) {
  const options = checkOptions('checkPort', OPTIONS, given);
  const perl: Program = { name: options.perl, path: existing('file', options.perl) };
  const port: Program = { name: options.port, path: existing('file', options.port) };
  const dir = existing('folder', options.dir ?? dirname(options.perl));
  return { ...options, perl, port, dir, stdin: bytesOf(options.stdin) };
}

function existing(kind: 'file' | 'folder', name: string): string {
  const stats = statSync(name, { throwIfNoEntry: false });
  if (kind === 'file' ? stats?.isFile() : stats?.isDirectory()) return realpathSync(name);
  throw new PerltieError('ERR_NO_SUCH_FILE', `There is no ${kind} ${resolve(name)}`);
}

function bytesOf(stdin: string | Uint8Array): Uint8Array {
  if (typeof stdin !== 'string') return new Uint8Array(stdin.buffer, stdin.byteOffset, stdin.byteLength);
  if (stdin === '' || stdin.includes('\n')) return encodeText(stdin);
  try {
    return readFileSync(stdin);
  } catch (cause) {
    const reason = (cause as NodeJS.ErrnoException).code;
    const message = `checkPort: the file ${show(stdin)} cannot be read (${reason}); text for stdin must have a newline`;
    throw new PerltieError('ERR_NO_SUCH_FILE', message, { cause });
  }
}
