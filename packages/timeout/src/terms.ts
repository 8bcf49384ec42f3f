import * as z from 'zod';
import { parseExpires } from './expires';

/** The options that Timeout and TimeoutHash share. */
export interface Terms {
  /** An interval from each write, such as `'+30s'`, or a fixed moment. The default is `'+1d'`. */
  EXPIRES?: string | number | Date;
  /** The reads that each write allows. A negative number, the default, is no limit. */
  NUM_USES?: number;
}

export const TERMS = {
  EXPIRES: z
    .unknown()
    .transform((given = '+1d') => parseExpires(given))
    .pipe(z.custom<NonNullable<ReturnType<typeof parseExpires>>>((deadline) => deadline !== undefined))
    .describe(
      "an interval such as '+30s' (s, m, h, d, M or y), 'now', a real date such as '25-Apr-2031 00:40:33', " +
        'an ISO date, a Date, or seconds since 1970',
    ),
  NUM_USES: z
    .int()
    .default(-1)
    .transform((uses) => (uses < 0 ? null : uses))
    .describe('a whole number, negative for no limit'),
  POLICY: z.unknown(),
};
