import { fileURLToPath } from 'node:url';
import { type Check, optional, wholeNumber } from '@perltie/kit';

/** The path of a file, as a string or a `file:` URL. */
export const filePath: Check<string> = {
  takes: 'the name of a file',
  passes: (given) =>
    given instanceof URL ? given.protocol === 'file:' : typeof given === 'string' && /^[^\0]+$/.test(given),
  convert: (given) => (given instanceof URL ? fileURLToPath(given) : (given as string)),
};

/** The permissions of a new store. */
export const fileMode = optional(
  wholeNumber('permissions that let the owner read and write, such as 0o640', 0o600, 0o777),
  0o600,
);
