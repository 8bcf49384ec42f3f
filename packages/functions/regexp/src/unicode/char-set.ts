/** The code points from the first to the second, both included. */
export type Range = readonly [low: number, high: number];

export const LAST_CODE_POINT = 0x10ffff;

/** A code point as a RegExp writes it, in a class or out of one. */
export function escapeCode(code: number): string {
  if (code > 0x7ff) return `\\u${code > 0xffff || isSurrogate(code) ? `{${hex(code, 4)}}` : hex(code, 4)}`;
  const char = String.fromCharCode(code);
  return /\w/.test(char) ? char : `\\u${hex(code, 4)}`;
}

const escapeRange = ([low, high]: Range) => escapeCode(low) + (high > low ? `-${escapeCode(high)}` : '');

const hex = (code: number, digits: number) => code.toString(16).padStart(digits, '0');

export const isSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdfff;

const singles = /* @__PURE__ */ new Array<CharSet | undefined>(256);

/** A set of code points. One that rests on a Unicode property is never listed: the RegExp engine is asked instead. */
export class CharSet {
  #latin1: Uint8Array | undefined;
  /** For each 256 code points, 1 for a member, -1 for another, and 0 until it is known. */
  #pages: (Int8Array | undefined)[] | undefined;
  #source: string | undefined;
  #complement: CharSet | undefined;

  private constructor(
    source: string | undefined,
    readonly has: (code: number) => boolean,
    /** The members in order, where they are listed. */
    readonly ranges?: readonly Range[],
  ) {
    this.#source = source;
  }

  static of(...codes: number[]): CharSet {
    return CharSet.ranging(codes.map((code) => [code, code]));
  }

  /** The set of one character. */
  static single(code: number): CharSet {
    return code < 256 ? (singles[code] ??= CharSet.of(code)) : CharSet.of(code);
  }

  static ranging(given: readonly Range[]): CharSet {
    const ranges = merge(given);
    return new CharSet(undefined, (code) => within(ranges, code), ranges);
  }

  /** Ranges written as pairs of characters: `'azAZ__'`. */
  static spanning(pairs: string): CharSet {
    return CharSet.ranging((pairs.match(/../gsu) ?? []).map((pair) => codesOf(pair) as [number, number]));
  }

  /** The characters that have any of the properties, which go by JavaScript's names. */
  static having(...properties: string[]): CharSet {
    const source = `[${properties.map((property) => `\\p{${property}}`).join('')}]`;
    let native: RegExp | undefined;
    return new CharSet(source, (code) => (native ??= new RegExp(source, 'u')).test(String.fromCodePoint(code)));
  }

  static union(sets: readonly CharSet[]): CharSet {
    const listed = sets.flatMap((set) => set.ranges ?? []);
    const parts = [...new Set(sets.filter((set) => !set.ranges))];
    if (listed.length > 0 || parts.length === 0) parts.unshift(CharSet.ranging(listed));
    if (parts.length === 1) return parts[0];
    const source = `[${parts.map((part) => part.source).join('')}]`;
    return new CharSet(source, (code) => parts.some((set) => set.contains(code)));
  }

  or(...others: CharSet[]): CharSet {
    return CharSet.union([this, ...others]);
  }

  not(): CharSet {
    return (this.#complement ??= this.#inverted());
  }

  #inverted(): CharSet {
    // In a repeated group, Node 20 inverts a negated class twice under /v, unless another class is around it.
    if (!this.ranges) return new CharSet(`[[^${this.source}]]`, (code) => !this.contains(code));
    const edges = [-1, ...this.ranges.flat(), LAST_CODE_POINT + 1];
    return CharSet.ranging([...this.ranges, []].map((_, index) => [edges[2 * index] + 1, edges[2 * index + 1] - 1]));
  }

  without(other: CharSet): CharSet {
    return this.not().or(other).not();
  }

  /** The set as a class of a RegExp with the `v` flag. */
  get source(): string {
    return (this.#source ??= `[${this.ranges!.map(escapeRange).join('')}]`);
  }

  /** 1 for each member below 256. */
  get latin1(): Uint8Array {
    if (this.#latin1) return this.#latin1;
    const table = new Uint8Array(256);
    if (this.ranges) for (const [low, high] of this.ranges) table.fill(1, low, high + 1);
    else for (let code = 0; code < 256; code++) table[code] = Number(this.has(code));
    return (this.#latin1 = table);
  }

  /** Like `has`, and quicker for a character that has been asked about before. */
  contains(code: number): boolean {
    if (code < 256) return this.latin1[code] === 1;
    if (this.ranges) return this.has(code);
    const page = ((this.#pages ??= [])[code >> 8] ??= new Int8Array(256));
    return (page[code & 0xff] ||= this.has(code) ? 1 : -1) > 0;
  }

  /** The members, if they are listed and there are at most `limit`. */
  members(limit: number): number[] | undefined {
    if (!this.ranges || this.ranges.reduce((sum, [low, high]) => sum + high - low + 1, 0) > limit) return undefined;
    return this.ranges.flatMap(([low, high]) => Array.from({ length: high - low + 1 }, (_, index) => low + index));
  }
}

export function codesOf(text: string): number[] {
  return Array.from(text, (char) => char.codePointAt(0)!);
}

function merge(ranges: readonly Range[]): Range[] {
  const merged: [number, number][] = [];
  let last: [number, number] | undefined;
  for (const range of ranges.toSorted((a, b) => a[0] - b[0])) {
    const low = range[0];
    const high = Math.min(range[1], LAST_CODE_POINT);
    if (low > high) continue;
    if (last && low <= last[1] + 1) last[1] = Math.max(last[1], high);
    else merged.push((last = [low, high]));
  }
  return merged;
}

function within(ranges: readonly Range[], code: number): boolean {
  for (let from = 0, to = ranges.length; from < to;) {
    const middle = (from + to) >> 1;
    if (code < ranges[middle][0]) to = middle;
    else if (code > ranges[middle][1]) from = middle + 1;
    else return true;
  }
  return false;
}
