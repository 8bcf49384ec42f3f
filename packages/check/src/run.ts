import type { Listing } from './comparing/listing';
import type { Outcome } from './report';

/** One run of a program: how it ended, and what it left. */
export interface Run {
  outcome: Outcome;
  /** Its copy of the user's folder. */
  folder: string;
  before: Listing;
  after: Listing;
}
