/** Perl's `$!`: the system's message in a string, and the error's number under `num`. */
export interface Errno {
  toString(): string;
  valueOf(): number;
}

/** The C library's messages, where Node has other words. */
const MESSAGES: Partial<Record<string, string>> = {
  EBUSY: 'Device or resource busy',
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

const current = { number: 0, message: '' };

/** Perl's `$!`: why the latest `open`, `flock` or `system` that failed did so. It is `''` and 0 until one has. */
export const ERRNO: Errno = Object.freeze({
  toString: () => current.message,
  valueOf: () => current.number,
  // `'No file: ' + ERRNO` asks for no type in particular, and means the text.
  [Symbol.toPrimitive]: (hint: string) => (hint === 'number' ? current.number : current.message),
  [Symbol.for('nodejs.util.inspect.custom')]: () => current.message,
  get [Symbol.for('perltie.number')]() {
    return current.number;
  },
});

/** Sets ERRNO from a code such as `'ENOENT'`, and says whether it is one of the system's. */
export function setErrno(code: unknown): boolean {
  const numbers: Partial<Record<string, number>> = process.getBuiltinModule('node:os').constants.errno;
  const number = typeof code === 'string' ? numbers[code] : undefined;
  if (number === undefined) return false;
  current.number = number;
  current.message = MESSAGES[code as string] ?? nodesMessage(code as string);
  return true;
}

function nodesMessage(code: string): string {
  const known = [...process.getBuiltinModule('node:util').getSystemErrorMap().values()];
  const message = known.find(([name]) => name === code)?.[1] ?? code;
  return message[0].toUpperCase() + message.slice(1);
}
