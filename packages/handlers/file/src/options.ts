import { constants } from 'node:fs';
import { badOption, type Check, checkOptions, count, flag, optional } from '@perltie/kit';
import { encodeText } from '@perltie/text';

/** A path, a `file:` URL, or a file that is open already: a descriptor, a `FileHandle` or a handle of `perltie/io`. */
export type FileSource =
  | string
  | { readonly href: string; readonly protocol: string }
  | number
  | { readonly fd: number }
  | { fileno(): number | undefined };

interface NamedOptions {
  /** What ends a line. The default is `'\n'`, and `'\r\n'` on Windows. */
  recsep?: string | undefined;
  /** Whether a line is read without its separator. The default is true. */
  autochomp?: boolean | 0 | 1 | undefined;
  /** Flags from `fs.constants`. The default is `O_RDWR | O_CREAT`. */
  mode?: number | undefined;
  /** The most bytes to keep in the read cache and the deferred lines together. The default is 2 MiB. */
  memory?: number | undefined;
  /** The most bytes of deferred lines to keep in memory. The default is `memory`. */
  dw_size?: number | undefined;
  /** Whether a loop that stores line after line in a large file is deferred. The default is true. */
  autodefer?: boolean | 0 | 1 | undefined;
}

/** TieFile's options. As in Perl, each may also be spelled with a dash in front. */
export type TieFileOptions = NamedOptions & { [Name in keyof NamedOptions as `-${Name}`]: NamedOptions[Name] };

const DEFAULT_MEMORY = 2 ** 21;
const LONGEST_SEPARATOR = 1024;

const separator: Check<string> = {
  takes: `a string of 1 to ${LONGEST_SEPARATOR} bytes`,
  passes: (given) => typeof given === 'string' && given !== '' && encodeText(given).length <= LONGEST_SEPARATOR,
};

const openFlags: Check<number> = {
  takes: 'flags from fs.constants, with neither O_WRONLY nor O_APPEND',
  passes: (given) =>
    count.passes(given) && Number(given) < 2 ** 31 && !(Number(given) & (constants.O_WRONLY | constants.O_APPEND)),
};

const CHECKS = {
  recsep: optional(separator, process.platform === 'win32' ? '\r\n' : '\n'),
  autochomp: optional(flag, true),
  mode: optional(openFlags, constants.O_RDWR | constants.O_CREAT),
  memory: optional(count),
  dw_size: optional(count),
  autodefer: optional(flag, true),
};

function withoutDashes(given: unknown): unknown {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) return given;
  return Object.fromEntries(Object.entries(given).map(([name, value]) => [name.replace(/^-/, ''), value]));
}

/** The options, checked, with every default filled in. */
export function readOptions(owner: string, given: unknown) {
  const options = checkOptions(owner, CHECKS, withoutDashes(given));
  const memory = options.memory ?? Math.max(DEFAULT_MEMORY, options.dw_size ?? 0);
  const dw_size = options.dw_size ?? memory;
  if (dw_size > memory) throw badOption(owner, 'dw_size', `no more than memory, which is ${memory}`, dw_size);
  return { ...options, memory, dw_size };
}
