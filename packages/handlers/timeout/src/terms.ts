import { anything, type Check, optional, wholeNumber } from '@perltie/kit';
import { type Deadline, parseExpires } from './expires';

/** The options that Timeout and TimeoutHash share. */
export interface Terms {
  /** An interval from each write, such as `'+30s'`, or a fixed moment. The default is `'+1d'`. */
  EXPIRES?: string | number | Date | undefined;
  /** The reads that each write allows. A negative number, the default, is no limit. */
  NUM_USES?: number | undefined;
}

const EXPIRES: Check<Deadline> = {
  takes:
    "an interval such as '+30s' (s, m, h, d, M or y), 'now', a real date such as '25-Apr-2031 00:40:33', " +
    'an ISO date, a Date, or seconds since 1970',
  passes: (given = '+1d') => parseExpires(given) !== undefined,
  convert: (given = '+1d') => parseExpires(given)!,
};

const NUM_USES: Check<number | null> = {
  ...optional(wholeNumber('a whole number, negative for no limit')),
  convert: (given = -1) => (Number(given) < 0 ? null : Number(given)),
};

export const TERMS = { EXPIRES, NUM_USES, POLICY: anything };
