// What the main thread and the worker say to each other.
import type { MessagePort } from 'node:worker_threads';
import type { Target } from '../target';

export interface WorkerData {
  port: MessagePort;
  /** One shared number, to which the worker adds after each reply. */
  signal: Int32Array;
  /** The file of the redis package. */
  clientPath: string;
}

/** The id of the reply by which the worker says that it has started, or could not. */
export const STARTED = 0;

export type Argument = string | Uint8Array;

/** A call of the script. */
export interface Call {
  timeoutMs: number;
  keys: string[];
  args: Argument[];
}

export interface Request extends Call {
  id: number;
  /** Certificates can be long, so a target is sent once, and then only its id. */
  target: Target | string;
}

/** What the script returns. Data comes as bytes, and a string is one of the script's own signals. */
export type Result = number | Uint8Array | string | null | Result[];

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
