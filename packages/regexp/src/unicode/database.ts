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

const runsOf = remembering((property: Enumerated) => {
  const { values, runs } = ENUMERATED[property];
  const names = rowsOf(values);
  let next = 0;
  return Array.from(runs.replace(/\s/g, '').matchAll(/([\da-z]+)([A-Z]+)/g), ([, length, letters]) => {
    const range: Range = [next, (next += parseInt(length, 36)) - 1];
    return { range, value: names[[...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 65, 0)][0] };
  });
});

/** The characters whose value for a property, by its short name, passes the test. */
export function charactersWhere(property: Enumerated, test: (value: string) => boolean): CharSet {
  return CharSet.ranging(runsOf(property).flatMap(({ range, value }) => (test(value) ? [range] : [])));
}

/** The short name of a character's value for a property. */
export function valueOf(property: Enumerated, code: number): string {
  const runs = runsOf(property);
  let from = 0;
  for (let to = runs.length - 1; from < to;) {
    const middle = (from + to) >> 1;
    if (code > runs[middle].range[1]) from = middle + 1;
    else to = middle;
  }
  return runs[from].value;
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
