import { OPERATIONS } from './growth';
import { formatRatio, holds, ratioOf, ratioOfHeat, type Results, type Row } from './results';
import { geometricMean, median, spread } from './statistics';

const PERL_MEAN_TARGET = 0.2;

/** The rows that users choose by, each by the start of its work and of its peer. */
const HEADLINES = [
  ['the word report on 10 MB', ''],
  ['StdHash read', 'Tie::StdHash'],
  ['StdHash read', 'a bare Proxy'],
  ['IxHash read', ''],
  ['LRU read', 'Tie::Cache::LRU'],
  ['LRU hit, on the object', 'lru-cache'],
  ['memoize hit, one argument', 'memoizee'],
  ['a line from 100 MB', "Perl's"],
  ['match, everyday patterns', 'Perl'],
  ['DBFile write', ''],
];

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

/** Everything that was measured, as sections of a page. */
export function report({ rows, growth, imports }: Results): string {
  const headlines = HEADLINES.flatMap(
    ([work, peer]) => rows.find((row) => row.work.startsWith(work) && row.peer.startsWith(peer)) ?? [],
  );
  const others = rows.filter((row) => !headlines.includes(row));
  const besidePerl = rows.filter(({ group }) => group === 'perl');
  const growing = growth.map(([handler, costs]) => [
    handler,
    ...OPERATIONS.map((operation) => costs.map((at) => Math.round(at[operation]).toLocaleString('en')).join(' / ')),
  ]);
  const importing = imports.map(([specifier, samples]) => [`\`${specifier}\``, withSpread(samples)]);
  return [
    headlines.length > 0 && ['## The rows to choose by', summary(headlines)],
    others.length > 0 && ['## The other rows', summary(others)],
    besidePerl.length > 0 && perlMean(besidePerl),
    growth.length > 0 && [
      '## Growth',
      'Nanoseconds a key, with 1,000 / 100,000 / 1,000,000 keys in the hash.',
      table(['handler', ...OPERATIONS], growing),
    ],
    imports.length > 0 && ['## Importing', table(['package', 'milliseconds'], importing)],
  ]
    .flatMap((section) => section || [])
    .join('\n\n');
}
