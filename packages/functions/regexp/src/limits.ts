/** How deep groups may nest. */
export const MAX_NESTING = 200;

/** How deep `\Q` may nest. Each level doubles the backslashes of the last. */
export const MAX_SPANS = 8;

/** The steps that the matcher may take in one search, and how many more for each character of the subject. */
export const MAX_STEPS = 200_000_000;
export const STEPS_PER_CHARACTER = 100;

/** The bytes that the matcher may use for its untried alternatives, and as many again for earlier captures. */
export const MAX_STACK_BYTES = 256 * 2 ** 20;

/** Perl's limits on the counts in `{n,m}` and on the length of a lookbehind. */
export const MAX_COUNT = 65_534;
export const MAX_LOOKBEHIND = 255;

/** How many compiled patterns are kept for the next `qr` of the same text, and how long their sources may be in all. */
export const MAX_CACHED_PATTERNS = 500;
export const MAX_CACHED_SOURCE = 50_000;
