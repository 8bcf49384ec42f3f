/** What the module of a verb exports. A verb is the first word of a command: `walk` in `perltie walk KEY`. */
export interface Verb {
  /** What `perltie VERB --help` prints. */
  help: string;
  /** The exit code when `run` throws an error that has none of its own. The default is 1. */
  failureCode?: number;
  /** Does the work, and gives the exit code. `args` are all the arguments but the verb, whose name follows them. */
  run(args: string[], name: string): Promise<number>;
}

/** The error for arguments that make no sense: exit code 2. */
export function usageError(message: string): Error {
  return Object.assign(new Error(`${message}\nTry perltie --help`), { code: 'ERR_USAGE' });
}

/** Writes to the standard output, and waits until the text has been taken. */
export function print(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error) => (error ? reject(error) : resolve()));
  });
}
