import { show, str, warn } from '@perltie/core';
import { badArgument, childProcesses, flushAll, setErrno } from '@perltie/core/internal';
import { STDERR, STDIN, STDOUT } from '@perltie/io';
import { descriptorOf, flattened } from '@perltie/io/internal';
import { mended } from '@perltie/text/internal';
import { ERRNO } from './errno';

/** What Perl's `system` of one string would hand to a shell, or split into words. */
const COMMAND_LINE = /[\s$&*(){}[\]'";\\|?<>~`]/;

/**
 * Perl's `system PROGRAM, ARGS`, with no shell. It flushes every handle, waits, and gives `$?`: the exit status times
 * 256, or the number of the signal that ended the program, or -1 and ERRNO if that could not be started.
 */
export function system(...command: unknown[]): number {
  const [program = '', ...args] = flattened(command).map(wordOf);
  if (program === '') throw badArgument('system takes a program, then its arguments', program);
  flushAll();
  const stdio = [STDIN, STDOUT, STDERR].map((handle) => descriptorOf(handle) ?? 'ignore');
  const { status, signal, error } = childProcesses().spawnSync(program, args, { stdio });
  if (signal) return process.getBuiltinModule('node:os').constants.signals[signal];
  if (!error) return status! << 8;
  setErrno((error as NodeJS.ErrnoException).code);
  const advice = args.length === 0 && COMMAND_LINE.test(program) ? ' (system uses no shell: give each word apart)' : '';
  warn('WARN_CANNOT_EXEC', `Can't exec ${show(program)}: ${str(ERRNO)}${advice}`);
  return -1;
}

function wordOf(item: unknown): string {
  const word = mended(str(item));
  if (!/[\0\udc80-\udcff]/u.test(word)) return word;
  throw badArgument('system: Node can pass only UTF-8 text with no NUL', word);
}
