/** Of shorter texts only the latest is remembered, since scanning one again is cheaper than a longer search. */
const LONG = 128;
const MOST_LONG_TEXTS = 4;
const USES_IN_A_LOOP = 100;

/** Keeps what `scan` found in the latest texts, so that a loop over the characters of one does not scan it at every step. */
export function rememberRecent<T>(scan: (text: string) => T): (text: string) => T {
  const short = { text: '', found: scan('') };
  const long: { text: string; found: T; uses: number }[] = [];

  const recallLong = (text: string) => {
    for (const entry of long) {
      if (entry.text !== text) continue;
      if (++entry.uses > USES_IN_A_LOOP) intern(text);
      return entry.found;
    }
    const found = scan(text);
    long.unshift({ text, found, uses: 0 });
    if (long.length > MOST_LONG_TEXTS) long.pop();
    return found;
  };

  return (text) => {
    if (text.length >= LONG) return recallLong(text);
    if (text !== short.text) {
      short.found = scan(text);
      short.text = text;
    }
    return short.found;
  };
}

const NOTHING = {};

/**
 * Two long texts that begin alike are slow to tell apart, which would make a loop over both quadratic. Once a text has
 * been used as a property name, the engine compares it by address.
 */
function intern(text: string): void {
  Reflect.has(NOTHING, text);
}
