import { CharSet, type Range } from './char-set';
import { CHARACTERS, ENUMERATED } from './tables';

export type Enumerated = keyof typeof ENUMERATED;

/** A name as Unicode compares it: case, blanks, hyphens and underscores do not count. */
export const loose = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** Makes a function work out each answer once. */
function remembering<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => known.get(key) ?? known.set(key, compute(key)).get(key)!;
}

const rowsOf = (list: string) => list.match(/\S+/g)!.map((row) => row.split('/'));

const indexOf = remembering(
  (list: string) => new Map(rowsOf(list).flatMap((names) => names.map((name) => [loose(name), names] as const))),
);

/** All the names of the thing in a list that goes by `name`. */
export function namesOf(list: string, name: string): string[] | undefined {
  return indexOf(list).get(loose(name));
}

const valuesOf = remembering((property: Enumerated) => rowsOf(ENUMERATED[property].values).map(([short]) => short));

/** The stretches of code points that have one value, in order. A value goes by its number in `valuesOf`. */
const runsOf = remembering((property: Enumerated) => {
  const runs = ENUMERATED[property].runs.replace(/\s/g, '');
  let next = 0;
  return Array.from(runs.matchAll(/([\da-z]+)([A-Z]+)/g), ([, length, letters]) => {
    const range: Range = [next, (next += parseInt(length, 36)) - 1];
    return { range, number: [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 65, 0) };
  });
});

/** The characters whose value for a property, by its short name, passes the test. */
export function charactersWhere(property: Enumerated, test: (value: string) => boolean): CharSet {
  const values = valuesOf(property);
  return CharSet.ranging(runsOf(property).flatMap(({ range, number }) => (test(values[number]) ? [range] : [])));
}

export const valueCountOf = (property: Enumerated): number => valuesOf(property).length;

/** Gives the number of a character's value for the property. It writes out 256 code points at a time, as they are met. */
export const valueNumbersOf = remembering((property: Enumerated) => {
  const pages: Uint16Array[] = [];
  const pageFrom = (first: number) => {
    const page = new Uint16Array(256);
    for (const { range, number } of runsOf(property)) {
      if (range[1] >= first) page.fill(number, Math.max(0, range[0] - first), range[1] + 1 - first);
      if (range[1] >= first + 255) break;
    }
    return page;
  };
  return (code: number): number => (pages[code >> 8] ??= pageFrom(code & ~0xff))[code & 0xff];
});

/** The short name of a character's value for a property. */
export function valueOf(property: Enumerated, code: number): string {
  return valuesOf(property)[valueNumbersOf(property)(code)];
}

const charactersOf = remembering(
  (list: string) => new Map(rowsOf(list).flatMap(([code, ...names]) => names.map((name) => [name, code] as const))),
);

/** The character of `\N{name}`, if it is among those whose names are kept. */
export function characterNamed(name: string): number | undefined {
  const [, script, letter] = /^(greek|latin):\s*(.+)/i.exec(name) ?? [];
  const size = letter === letter?.toLowerCase() ? 'SMALL' : 'CAPITAL';
  const full = script ? `${script} ${size} LETTER ${letter}`.toUpperCase() : name;
  const code = full.includes('_') ? undefined : charactersOf(CHARACTERS).get(full.replaceAll(' ', '_'));
  return code === undefined ? undefined : parseInt(code, 16);
}
