/** Of shorter texts only the latest is kept, since scanning one again is cheaper than a longer search. */
export const LONG = 128;
const MOST_LONG_TEXTS = 4;
const USES_IN_A_LOOP = 100;

/** Keeps what a scan found in the latest texts, so that a loop over the characters of one does not scan it at every step. */
export class RecentTexts<T> {
  readonly #scan: (text: string) => T;
  #short = '';
  #foundInShort: T;
  /** The one that was used last comes first. */
  readonly #long: { text: string; found: T; uses: number }[] = [];

  constructor(scan: (text: string) => T) {
    this.#scan = scan;
    this.#foundInShort = scan('');
  }

  /** What the scan finds in a text. */
  get(text: string): T {
    if (text.length >= LONG) return this.recall(text) ?? this.add(text, this.#scan(text));
    if (text !== this.#short) {
      this.#foundInShort = this.#scan(text);
      this.#short = text;
    }
    return this.#foundInShort;
  }

  /** What is known of a long text without a scan. */
  recall(text: string): T | undefined {
    const long = this.#long;
    const at = long.findIndex((entry) => entry.text === text);
    if (at < 0) return undefined;
    const entry = long[at];
    if (++entry.uses > USES_IN_A_LOOP) intern(text);
    for (let place = at; place > 0; place--) long[place] = long[place - 1];
    long[0] = entry;
    return entry.found;
  }

  /** Keeps what the scan would find in a long text. */
  add(text: string, found: T): T {
    if (this.#long.unshift({ text, found, uses: 0 }) > MOST_LONG_TEXTS) this.#long.pop();
    return found;
  }
}

const NOTHING = {};

/**
 * Two long texts that begin alike are slow to tell apart, which would make a loop over both quadratic. Once a text has
 * been used as a property name, the engine compares it by address.
 */
function intern(text: string): void {
  Reflect.has(NOTHING, text);
}
