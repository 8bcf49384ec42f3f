import { OPERATIONS } from './growth';
import { formatRatio, holds, ratioOf, ratioOfHeat, type Results, type Row } from './results';
import { geometricMean, median, spread } from './statistics';

const PERL_MEAN_TARGET = 0.2;

/** The groups that have a row for each of `perltie/script` and the functions that see characters. */
const SCRIPT_GROUPS = ['programs', 'dbm', 'start-up', 'operations'];

/** The other rows that users choose by: the group, the work, and the start of the peer's name. */
const HEADLINES = [
  ['perl', 'StdHash read', 'Tie::StdHash'],
  ['floor', 'StdHash read', 'a bare Proxy'],
  ['perl', 'IxHash read', ''],
  ['perl', 'LRU read', 'Tie::Cache::LRU'],
  ['lru', 'LRU hit, on the object', 'lru-cache'],
  ['memoize', 'memoize hit, one argument', 'memoizee'],
  ['file', 'TieFile scan', ''],
  ['shared', 'DBFile write', ''],
];

/** What must be measured for the benchmark page. */
export const PUBLISHED = [...SCRIPT_GROUPS, ...new Set(HEADLINES.map(([group, work]) => `${group}:${work}`))];

const figure = (value: number) => (value < 100 ? value.toFixed(1) : Math.round(value).toLocaleString('en'));
const withSpread = (samples: number[]) => `${figure(median(samples))} ±${Math.round(spread(samples) * 100)}%`;

/** A Markdown table, padded so that it reads in a terminal too. */
function table(head: string[], body: string[][]): string {
  const widths = head.map((_, column) => Math.max(3, ...[head, ...body].map((cells) => cells[column].length)));
  const line = (cells: string[]) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...body].map(line).join('\n');
}

/** A contest, workload by workload. */
export function details({ work, peer, unit, heats }: Row): string {
  const lines = heats.map(
    (heat) =>
      `  ${heat.workload.padEnd(20)}${withSpread(heat.ours).padStart(14)}${withSpread(heat.theirs).padStart(16)} ${unit}` +
      `   ratio ${formatRatio(ratioOfHeat(heat))}`,
  );
  return [`${work}, beside ${peer}`, ...lines].join('\n');
}

/** A row's ratio with each kind of function, and under them the means. */
function byImport(rows: Row[]): string {
  const mean = (at: number) => `**${formatRatio(geometricMean(rows.map(({ heats }) => ratioOfHeat(heats[at]))))}**`;
  const body = rows.map(({ work, unit, heats }) => [
    work,
    `${figure(median(heats.flatMap(({ theirs }) => theirs)))} ${unit}`,
    `${figure(median(heats[0].ours))} ${unit}`,
    ...heats.map((heat) => formatRatio(ratioOfHeat(heat))),
  ]);
  if (rows.length > 1) body.push(['**geometric mean**', '', '', mean(0), mean(1)]);
  return table(['work', 'Perl', 'ours', 'ratio', 'ratio, seeing characters'], body);
}

function summary(rows: Row[]): string {
  const typical = (row: Row, side: 'ours' | 'theirs') =>
    `${figure(geometricMean(row.heats.map((heat) => median(heat[side]))))} ${row.unit}`;
  const body = rows.map((row) => [
    row.work,
    row.peer,
    typical(row, 'ours'),
    typical(row, 'theirs'),
    `±${Math.round(median(row.heats.flatMap(({ ours, theirs }) => [spread(ours), spread(theirs)])) * 100)}%`,
    formatRatio(ratioOf(row)),
    formatRatio(Math.max(...row.heats.map(ratioOfHeat))),
    row.target === undefined ? 'none' : `${row.target}${holds(row) ? '' : ' **missed**'}`,
  ]);
  return table(['work', 'beside', 'ours', 'theirs', 'spread', 'ratio', 'worst', 'target'], body);
}

function perlMean(rows: Row[]): string {
  const mean = formatRatio(geometricMean(rows.map(ratioOf)));
  const verdict = Number(mean) <= PERL_MEAN_TARGET ? '' : ', which is **missed**';
  return `The geometric mean of the ${rows.length} handler rows beside Perl's modules is **${mean}**. The target is ${PERL_MEAN_TARGET}${verdict}.`;
}

const TITLES: Record<string, string> = {
  programs: '## Whole programs',
  dbm: '## DBM programs',
  'start-up': '## A short script',
  operations: '## Everyday operations',
};

type Section = false | string | string[];

const joined = (sections: Section[]) => sections.flatMap((section) => section || []).join('\n\n');

const headlinesIn = (rows: Row[]) =>
  HEADLINES.flatMap(([, work, peer]) => rows.find((row) => row.work === work && row.peer.startsWith(peer)) ?? []);

/** What a user chooses by, as sections of a page. */
export function page({ rows }: Results): string {
  const headlines = headlinesIn(rows);
  return joined([
    ...SCRIPT_GROUPS.map((name): Section => {
      const own = rows.filter(({ group }) => group === name);
      return own.length > 0 && [TITLES[name], byImport(own)];
    }),
    headlines.length > 0 && ['## Handlers', summary(headlines)],
  ]);
}

/** Everything that was measured. */
export function report(results: Results): string {
  const { rows, growth, imports } = results;
  const headlines = headlinesIn(rows);
  const others = rows.filter((row) => !SCRIPT_GROUPS.includes(row.group) && !headlines.includes(row));
  const besidePerl = rows.filter(({ group }) => group === 'perl');
  const growing = growth.map(([handler, costs]) => [
    handler,
    ...OPERATIONS.map((operation) => costs.map((at) => Math.round(at[operation]).toLocaleString('en')).join(' / ')),
  ]);
  const importing = imports.map(([specifier, samples]) => [`\`${specifier}\``, withSpread(samples)]);
  return joined([
    page(results),
    others.length > 0 && ['## The other rows', summary(others)],
    besidePerl.length > 0 && perlMean(besidePerl),
    growth.length > 0 && [
      '## Growth',
      'Nanoseconds a key, with 1,000 / 100,000 / 1,000,000 keys in the hash.',
      table(['handler', ...OPERATIONS], growing),
    ],
    imports.length > 0 && ['## Importing', table(['package', 'milliseconds'], importing)],
  ]);
}
