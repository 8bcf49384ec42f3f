import { formatRatio, holds, ratioOf, type Row } from './results';

const WIDTH = 900;
const LINE = 18;
const TOP = 56;
const TICKS = [0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30];

/** Where a ratio falls, on a logarithmic scale. */
const xOf = (ratio: number) => Math.round(720 + Math.log10(Math.min(Math.max(ratio, 0.004), 60)) * 85);

const text = (x: number, y: number, anchor: string, content: string) =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${content.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</text>`;

const rule = (x: number, from: number, to: number, colour: string) =>
  `<line x1="${x}" x2="${x}" y1="${from}" y2="${to}" stroke="${colour}" stroke-width="1.5"/>`;

function bar(row: Row, index: number): string[] {
  const y = TOP + index * LINE;
  const [left, right] = [xOf(ratioOf(row)), xOf(1)].sort((a, b) => a - b);
  const colour = row.target === undefined ? '#999' : holds(row) ? '#2b7bba' : '#d9661f';
  return [
    text(450, y + 12, 'end', `${row.work}, beside ${row.peer}`),
    text(500, y + 12, 'end', formatRatio(ratioOf(row))),
    `<rect x="${left}" y="${y + 3}" width="${Math.max(right - left, 1)}" height="11" fill="${colour}"/>`,
    row.target === undefined ? '' : rule(xOf(row.target), y + 1, y + 16, '#000'),
  ];
}

/** Each row's ratio as a bar from 1, with a tick at its target. */
export function chart(rows: Row[]): string {
  const height = TOP + rows.length * LINE + 12;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="12">`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    text(
      WIDTH / 2,
      20,
      'middle',
      'Our time over theirs: left is faster. A black tick is the target, and an orange bar misses it.',
    ),
    ...TICKS.flatMap((tick) => [
      text(xOf(tick), TOP - 8, 'middle', String(tick)),
      rule(xOf(tick), TOP - 2, height - 10, '#ddd'),
    ]),
    ...rows.flatMap(bar),
    '</svg>\n',
  ].join('\n');
}
