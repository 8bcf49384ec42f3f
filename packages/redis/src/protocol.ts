// What the main thread and the worker say to each other.

/** The id of the reply by which the worker says that it has started, or could not. */
export const STARTED = 0;

export type Argument = string | Uint8Array;

/** A call of the script on one server. */
export interface Call {
  url: string;
  timeoutMs: number;
  keys: string[];
  args: Argument[];
}

export interface Request extends Call {
  id: number;
}

/** What the script returns: every string comes as bytes. */
export type Result = number | Uint8Array | null | Result[];

export interface Failure {
  /** The server answered with an error, could not be reached, or took too long. */
  kind: 'refused' | 'unreachable' | 'timeout';
  name: string;
  message: string;
  stack?: string;
  code?: string;
}

export type Outcome = { result: Result } | { failure: Failure };

export type Reply = Outcome & { id: number };

export const TIMED_OUT = { failure: { kind: 'timeout', name: 'Error', message: 'The time ran out' } } as const;
