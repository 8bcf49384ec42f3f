import { CharSet, codesOf, type Range } from './char-set';

const CASED_CHARACTER = /[\p{CWCM}\p{CWCF}]/gu;

/** Where Unicode puts scripts with case. The gaps are ideographs, syllables, private use and symbols. */
const MAY_HAVE_CASE: Range[] = [
  [0, 0x2fff],
  [0xa600, 0xabff],
  [0xfb00, 0x16fff],
  [0x1d000, 0x1efff],
];

/** The characters beyond Latin-1 that fold as one within it does, or to several of them. */
const KIN_OF_LATIN1 = 'ſŸΜμẞ\u212a\u212bﬀﬁﬂﬃﬄﬅﬆ';

const CHUNK = 0x100;

/** The characters that have case, by what they fold to. */
export class Families {
  readonly #members = new Map<string, string>();
  readonly #sets = new Map<string, CharSet>();

  constructor(onlyLatin1: boolean, fold: (char: string) => string) {
    const chars = onlyLatin1 ? [...casedIn([0, 0xff]), ...KIN_OF_LATIN1] : MAY_HAVE_CASE.flatMap(casedIn);
    for (const char of chars) {
      const folded = fold(char);
      this.#members.set(folded, (this.#members.get(folded) ?? '') + char);
    }
  }

  /** The characters that fold to this text. */
  get(folded: string): CharSet | undefined {
    const members = this.#members.get(folded);
    if (members !== undefined && !this.#sets.has(folded)) this.#sets.set(folded, CharSet.of(...codesOf(members)));
    return this.#sets.get(folded);
  }

  /** The families that have a member in the set. */
  touching(set: CharSet): CharSet[] {
    return [...this.#members].flatMap(([folded, members]) => (codesOf(members).some(set.has) ? this.get(folded)! : []));
  }
}

function casedIn([low, high]: Range): string[] {
  const found: string[] = [];
  const chunk = new Array<number>(CHUNK);
  for (let start = low; start < high; start += CHUNK) {
    for (let index = 0; index < CHUNK; index++) chunk[index] = start + index;
    found.push(...(String.fromCodePoint(...chunk).match(CASED_CHARACTER) ?? []));
  }
  return found;
}
