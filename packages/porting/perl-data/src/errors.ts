import { Unreadable } from '@perltie/shared/internal';

export { Unreadable };

/** Why data could not be read, if that is what `error` says. Any other error is thrown again. */
export function reasonOf(error: unknown): string {
  if (error instanceof Unreadable) return error.message;
  if (String(error).includes('Maximum call stack')) return 'it is nested too deeply';
  throw error;
}
