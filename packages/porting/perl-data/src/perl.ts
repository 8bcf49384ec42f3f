import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { PerltieError } from '@perltie/core';
import { flushAll } from '@perltie/core/internal';

/** Modules that Debian has in its `perl` package, and not in `perl-base`, which is all that a slim image has. */
const IN_PERL_ITSELF = /^(\w*DBM?_File|Storable|Data::Dumper|Memoize\b.*|Tie::(Array|File|Handle|RefHash|Scalar))$/;

/** The options of `runPerl`. */
export interface RunPerlOptions {
  /** The folder to run in. */
  cwd?: string | undefined;
  /** Variables to add to this process's environment. One that is `undefined` is taken out. */
  env?: Record<string, string | undefined> | undefined;
  /** The standard input: its bytes, or an open file's descriptor. The default is none. */
  stdin?: Uint8Array | number | undefined;
  /** The descriptor of an open file, to take the standard output in place of `stdout` in the result. */
  stdout?: number | undefined;
  /** The seconds after which Perl is killed. The default is no limit. */
  timeout?: number | undefined;
}

/** How a run of Perl ended. */
export interface PerlEnding {
  /** The exit code, or the name of the signal that ended it. */
  status: number | string;
  timedOut: boolean;
  stdout: Uint8Array;
  stderr: Uint8Array;
}

/** Runs the `perl` on the PATH to its end. If there is none, it throws `ERR_NO_PERL`, which says what to install. */
export function runPerl(args: readonly string[], options: RunPerlOptions = {}): PerlEnding {
  const { cwd, env, stdin = new Uint8Array(), stdout, timeout } = options;
  // Perl does the same before it starts a program.
  flushAll();
  const ending = spawnSync('perl', args, {
    cwd,
    env: { ...process.env, ...env },
    input: typeof stdin === 'number' ? undefined : stdin,
    stdio: [typeof stdin === 'number' ? stdin : 'pipe', stdout ?? 'pipe', 'pipe'],
    timeout: timeout && Math.ceil(timeout * 1000),
    killSignal: 'SIGKILL',
    maxBuffer: Infinity,
  });
  const error: NodeJS.ErrnoException | undefined = ending.error;
  // EPIPE means only that the program did not read all of its input.
  if (error && error.code !== 'ETIMEDOUT' && error.code !== 'EPIPE') throw notStarted(error, cwd);
  return {
    status: ending.status ?? ending.signal!,
    timedOut: error?.code === 'ETIMEDOUT',
    stdout: ending.stdout ?? new Uint8Array(),
    stderr: ending.stderr,
  };
}

/**
 * If Perl's standard error tells of a module that it lacks, an `ERR_NO_PERL_MODULE` that says what to install.
 * @internal
 */
export function missingModule(stderr: string): PerltieError | undefined {
  const file = /^Can't locate ([\w/]+)\.pm in @INC/m.exec(stderr)?.[1];
  if (file === undefined) return undefined;
  const name = file.replaceAll('/', '::');
  const debian = IN_PERL_ITSELF.test(name) ? 'perl' : `lib${name.toLowerCase().replace(/::|_/g, '-')}-perl`;
  const remedies = `apt install ${debian}, dnf install 'perl(${name})' or cpan ${name}`;
  return new PerltieError('ERR_NO_PERL_MODULE', `Perl lacks the module ${name}; install it with ${remedies}`);
}

function notStarted(cause: NodeJS.ErrnoException, cwd: string | undefined): PerltieError {
  const because = (reason: string) =>
    new PerltieError('ERR_PERL_NOT_STARTED', `Perl could not be started: ${reason}`, { cause });
  if (cwd !== undefined && !existsSync(cwd)) return because(`there is no folder ${cwd}`);
  if (cause.code !== 'ENOENT') return because(cause.message);
  const remedies = 'apt install perl, dnf install perl or brew install perl';
  return new PerltieError('ERR_NO_PERL', `There is no perl on the PATH; install it with ${remedies}`, { cause });
}
