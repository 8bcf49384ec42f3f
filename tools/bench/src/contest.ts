import type { Workload } from './workloads';

/** Does one operation for each key of the sequence. It returns a sum of the answers, on which both sides must agree. */
export type Pass = () => number;

/** Sets up, untimed, for a workload. */
export type Prepare = (work: Workload) => Pass;

/** What bench.pl is to time: an operation, and the module to tie with its arguments, or a pattern. */
export interface PerlTask {
  operation: 'read' | 'write' | 'lookup' | 'match';
  subject: [string, ...unknown[]];
}

/** Other work for Perl. `perl/<script>.pl` gives a sub that takes `args` and the workload, and returns a pass. */
export interface PerlScript {
  script: string;
  args: unknown[];
}

/** One piece of work, done by perltie and by a peer. */
export interface Contest {
  work: string;
  peer: string;
  /** The most that our time over theirs should be. */
  target?: number;
  workloads(): Workload[];
  ours: Prepare;
  theirs: Prepare | PerlTask | PerlScript;
  /** How many samples each pair of processes takes, where a pass is too long for the usual number. */
  rounds?: number;
  /** How many pairs of processes there are, where the rows are too many for the usual number. */
  processes?: number;
}

/** A row within this ratio of an npm peer is level with it. */
export const LEVEL = 1.2;

export type Numbers = Record<string, number>;

/** Reads with property syntax, from a hash that holds the workload's keys. */
export const reading =
  (make: () => Numbers): Prepare =>
  ({ keys, sequence }) => {
    const hash = filled(make(), keys);
    return () => {
      let sum = 0;
      for (let at = 0; at < sequence.length; at++) sum += hash[sequence[at]] ?? 0;
      return sum;
    };
  };

/** Writes with property syntax. */
export const writing =
  (make: () => Numbers): Prepare =>
  ({ keys, sequence }) => {
    const hash = filled(make(), keys);
    return () => {
      for (let at = 0; at < sequence.length; at++) hash[sequence[at]] = at;
      return hash[sequence[0]];
    };
  };

/** Calls a function of the key. Each process times one such function, so the call is inlined. */
export const calling =
  (prepare: (work: Workload) => (key: string, at: number) => number | undefined): Prepare =>
  (work) => {
    const operate = prepare(work);
    const { sequence } = work;
    return () => {
      let sum = 0;
      for (let at = 0; at < sequence.length; at++) sum += operate(sequence[at], at) ?? 0;
      return sum;
    };
  };

export function filled(hash: Numbers, keys: string[]): Numbers {
  keys.forEach((key, index) => (hash[key] = index));
  return hash;
}
