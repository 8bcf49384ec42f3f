/** What a reader throws for data that it cannot take. Its caller, who knows the file and the key, words the error. */
export class Unreadable extends Error {}

/** Why data could not be read, if that is what `error` says. Any other error is thrown again. */
export function reasonOf(error: unknown): string {
  if (error instanceof Unreadable) return error.message;
  if (String(error).includes('Maximum call stack')) return 'it is nested too deeply';
  throw error;
}
