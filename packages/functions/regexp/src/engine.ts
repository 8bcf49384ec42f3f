/** The numbers of the groups that have each name. */
export type GroupNames = ReadonlyMap<string, number[]>;

/** What a search finds, in the shape that `RegExp.prototype.exec` gives: the match's text, then each group's. */
export interface Found extends Array<string> {
  index: number;
  input: string;
  /** Where the match began, if `\K` may have put `index` later. */
  began?: number;
  /** What a pattern that reads bytes searched, where that matters: the subject's bytes, or its text. No engine sets it. */
  searched?: 'bytes' | 'text';
  /** The text whose bytes were searched, if `match` made this. */
  subject?: string;
  groups?: Record<string, string>;
  /** Where the match and each group start and end. An engine that can do without them adds them when asked. */
  indices?: readonly (readonly [number, number] | undefined)[];
}

/** Turns what an engine found into the rest of what a match tells. */
export interface Reader {
  indicesOf(found: Found): NonNullable<Found['indices']>;
  groupsOf(found: Found): Record<string, string>;
}

/** A way to run one pattern. */
export interface Engine extends Reader {
  /** The first match in the subject. */
  first(subject: string): Found | null;
  /**
   * The first match from `from` on, where `\G` stands. With `advance`, it must also end beyond `from`. A caller that
   * goes through a whole subject passes `isLongLatin1(subject)`, which spares each search a look at it.
   */
  next(subject: string, from: number, advance: boolean, isLatin1?: boolean): Found | null;
  /** The match that begins at `start`, if there is one. With `advance`, it must end beyond `start`. */
  at(subject: string, start: number, advance: boolean): Found | null;
  /** Whether a match depends on where its search began. */
  readonly resumes: boolean;
  /** Whether a failed attempt can rule out later ones, as a verb does. */
  readonly skips: boolean;
}

export const endOf = (found: Found): number => found.index + found[0].length;

/** Perl's `%+`: for each name, the first of its groups that took part. */
export function namedGroups(found: Found, names: GroupNames): Record<string, string> {
  const groups = Object.create(null) as Record<string, string>;
  for (const [name, numbers] of names) {
    const number = numbers.find((number) => found[number] !== undefined);
    if (number !== undefined) groups[name] = found[number];
  }
  return groups;
}
