import { lastErrno } from '@perltie/core/internal';

/** Perl's `$!`: the system's message in a string, and the error's number under `num`. */
export interface Errno {
  toString(): string;
  valueOf(): number;
  [Symbol.toPrimitive](hint: string): string | number;
}

/** The C library's messages, where Node has other words. */
const MESSAGES: Partial<Record<string, string>> = {
  EBUSY: 'Device or resource busy',
  EDEADLK: 'Resource deadlock avoided',
  EDQUOT: 'Disk quota exceeded',
  EEXIST: 'File exists',
  EINTR: 'Interrupted system call',
  EIO: 'Input/output error',
  EISDIR: 'Is a directory',
  ELOOP: 'Too many levels of symbolic links',
  ENAMETOOLONG: 'File name too long',
  ENFILE: 'Too many open files in system',
  ENOEXEC: 'Exec format error',
  ENOMEM: 'Cannot allocate memory',
  ETXTBSY: 'Text file busy',
};

/** Perl's `$!`: why the system last refused something, such as an `open`. It is `''` and 0 until then. */
export const ERRNO: Errno = Object.freeze({
  toString: message,
  valueOf: number,
  // `'No file: ' + ERRNO` asks for no type in particular, and means the text.
  [Symbol.toPrimitive]: (hint: string) => (hint === 'number' ? number() : message()),
  [Symbol.for('nodejs.util.inspect.custom')]: message,
  get [Symbol.for('perltie.number')]() {
    return number();
  },
});

/** The number of a code such as `'ENOENT'`, or 0 if it is not one of the system's. */
export function numberOf(code: string | undefined): number {
  const numbers: Partial<Record<string, number>> = process.getBuiltinModule('node:os').constants.errno;
  return (code && numbers[code]) || 0;
}

function number(): number {
  return numberOf(lastErrno());
}

function message(): string {
  const code = lastErrno();
  return code ? (MESSAGES[code] ?? nodesMessage(code)) : '';
}

function nodesMessage(code: string): string {
  const known = [...process.getBuiltinModule('node:util').getSystemErrorMap().values()];
  const message = known.find(([name]) => name === code)?.[1] ?? code;
  return message[0].toUpperCase() + message.slice(1);
}
