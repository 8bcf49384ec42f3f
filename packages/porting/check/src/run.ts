import type { Listing } from './comparing/listing';
import type { Outcome } from './report';

/** One run of a program: how it ended, and what it left. */
export interface Run {
  outcome: Outcome;
  seconds: number;
  /** Whether it is known to have ended by `die`. */
  died?: boolean;
  /** Where its mirror is kept, and its copy of the user's folder within that. */
  mirror: string;
  folder: string;
  before: Listing;
  after: Listing;
  /** The real files that changed while it ran, with a digest of each. That is `undefined` if it varies from run to run. */
  realChanges: Map<string, string | undefined>;
}
