import type { DiffLine } from '../report';
import { visible } from './visible';

export type Paint = (colour: 'red' | 'green' | 'bold' | 'dim', text: string) => string;

const WIDTH = 100;
/** How much of a long line is kept before the first character that differs. */
const LEAD = 30;
const COLOURS = { '-': 'red', '+': 'green', ' ': 'dim' } as const;

export function formatDiff(diff: DiffLine[], paint: Paint): string[] {
  const digits = Math.max(...diff.map(({ line }) => String(line).length));
  return diff.map((entry, index) => {
    const text = excerpt(entry, counterpartOf(diff, index));
    return paint(COLOURS[entry.sign], `${entry.sign} ${String(entry.line).padStart(digits)} | ${text}`);
  });
}

/** The line that takes this one's place, or whose place it takes. */
function counterpartOf(diff: DiffLine[], index: number): string | undefined {
  const { sign } = diff[index];
  if (sign === ' ') return undefined;
  const start = diff.findLastIndex((other, at) => at < index && other.sign === ' ') + 1;
  const end = diff.findIndex((other, at) => at > index && other.sign === ' ');
  const change = diff.slice(start, end < 0 ? undefined : end);
  const position = change.filter((other) => other.sign === sign).indexOf(diff[index]);
  return change.filter((other) => other.sign !== sign)[position]?.text;
}

function excerpt({ text, sign }: DiffLine, counterpart = ''): string {
  let alike = 0;
  while (alike < text.length && text[alike] === counterpart[alike]) alike++;
  const body = text.replace(/\n$/, '');
  const start = alike > WIDTH - LEAD ? alike - LEAD : 0;
  const shown = (start > 0 ? '…' : '') + visible(body.slice(start, start + WIDTH));
  if (body.length > start + WIDTH) return `${shown}…`;
  if (sign === ' ') return shown;
  const marked = shown.replace(/ +$/, (spaces) => '·'.repeat(spaces.length));
  return body === text ? `${marked} (no newline at the end)` : marked;
}
