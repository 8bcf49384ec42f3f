import { PerltieError } from '../errors';
import { oneForAllCopies } from '../registry';
import { host } from './host';

const errno = /* @__PURE__ */ oneForAllCopies('errno', { code: undefined as string | undefined });

/** Perl's `$!`: the code of the system's last refusal, such as `'ENOENT'`. */
export const lastErrno = (): string | undefined => errno.code;

export function setErrno(code: string | undefined): void {
  errno.code = code;
}

/** Notes the system's refusal in `$!`, and gives an error with its code: `${what}: no such file or directory`. */
export function systemError(what: string, cause: unknown, advice = ''): PerltieError {
  const { code = 'EIO', errno: number = 0, message } = cause as NodeJS.ErrnoException;
  const reason = host()?.getBuiltinModule('node:util').getSystemErrorMap().get(number)?.[1] ?? message;
  setErrno(code);
  return new PerltieError(code, `${what}: ${reason}${advice}`, { cause });
}
