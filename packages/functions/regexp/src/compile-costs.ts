// The matcher runs a pattern until that has cost about as much as compiling a RegExp would. Each cost here is the
// number of characters that the matcher searches in the same time.

/** What any search costs, besides its subject. */
export const SEARCH_COST = 100;

/** What a RegExp costs, and how much more for each character of the pattern. */
export const COMPILE_COST = 200_000;
export const COMPILE_COST_PER_CHARACTER = 4000;

/**
 * What a RegExp costs, counted in attempts at a match. This is reckoned for the start of a process, when V8 has yet to
 * compile the matcher and an attempt takes many times as long.
 */
export const COMPILE_ATTEMPTS = 300;
export const COMPILE_ATTEMPTS_PER_CHARACTER = 30;

/** What each Unicode property adds to a RegExp for text beyond Latin-1, after the first few. */
export const PROPERTY_COST = 300_000;
export const FREE_PROPERTIES = 6;

/**
 * A pattern and a subject that are shorter than SMALL together need no compiling, since V8 interprets such a RegExp.
 * Translating the pattern still takes as long as dozens of searches, so the matcher makes the first few.
 */
export const SMALL = 120;
export const SMALL_SEARCHES = 8;
