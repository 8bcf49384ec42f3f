// What both tracers write: a line of JSON for each write to a tied variable.

export const MOST_WRITES = 200_000;
/** How many scalars, arrays and hashes of one write are recorded. */
export const MOST_PARTS = 200;

/** An argument of a write. One that is `opaque` could not be read without running the program's code. */
export type Value =
  | string
  | number
  | boolean
  | null
  | Value[]
  | { number: string }
  | { hash: Record<string, Value> }
  | { opaque: string };

export interface Place {
  file: string;
  line: number;
}

export interface WriteRecord extends Place {
  method: string;
  args: Value[];
}
