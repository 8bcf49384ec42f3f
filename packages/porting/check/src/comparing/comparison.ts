import type { Difference } from '../report';

/** What two runs are called in a sentence. */
export type Names = readonly [string, string];

export interface Comparison {
  differences: Difference[];
  notes: string[];
}
