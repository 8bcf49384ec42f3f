import type { DiffLine } from '../report';

/** How many lines that agree are shown before and after those that differ. */
const CONTEXT = 2;
/** How far ahead to look for the lines at which two texts agree again. */
const LOOKAHEAD = 200;
const MOST_CHANGES = 16;
const MOST_IN_A_ROW = 6;

export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** Whether two texts have the same lines, in any order. */
export function hasSameLines(one: string, other: string): boolean {
  const sorted = (text: string) => linesOf(text).sort().join('\0');
  return one.length === other.length && sorted(one) === sorted(other);
}

/** The first few changes from one list of lines to another. Its time is linear, however much differs. */
export function shortDiff(left: string[], right: string[]): DiffLine[] {
  const diff: DiffLine[] = [];
  const show = (sign: DiffLine['sign'], lines: string[], from: number, to: number) => {
    for (let at = from; at < to; at++) diff.push({ sign, line: at + 1, text: lines[at] });
  };
  let [atLeft, atRight] = [0, 0];
  for (;;) {
    const start = atLeft;
    while (atLeft < left.length && left[atLeft] === right[atRight]) [atLeft, atRight] = [atLeft + 1, atRight + 1];
    const shownTo = diff.length > 0 ? Math.min(start + CONTEXT, atLeft) : start;
    show(' ', left, start, shownTo);
    const isAtEnd = atLeft === left.length && atRight === right.length;
    if (isAtEnd || diff.filter(({ sign }) => sign !== ' ').length >= MOST_CHANGES) return diff;
    show(' ', left, Math.max(shownTo, atLeft - CONTEXT), atLeft);
    const [removed, added] = changeAt(
      left.slice(atLeft, atLeft + LOOKAHEAD),
      right.slice(atRight, atRight + LOOKAHEAD),
    );
    show('-', left, atLeft, atLeft + Math.min(removed, MOST_IN_A_ROW));
    show('+', right, atRight, atRight + Math.min(added, MOST_IN_A_ROW));
    if (Math.max(removed, added) > MOST_IN_A_ROW) return diff;
    [atLeft, atRight] = [atLeft + removed, atRight + added];
  }
}

/** The fewest lines to drop from the start of each list so that they start alike. */
function changeAt(left: string[], right: string[]): [removed: number, added: number] {
  let best: [number, number] = [left.length, right.length];
  left.forEach((line, removed) => {
    const added = right.indexOf(line);
    if (added >= 0 && removed + added < best[0] + best[1]) best = [removed, added];
  });
  return best;
}
