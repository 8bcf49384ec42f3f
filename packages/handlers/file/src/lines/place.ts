// When TieFile changes a file through a handle, the handle's position moves along with the text. Otherwise its next
// print would land in the middle of a line, or on top of what was pushed.
import type { Loan } from '@perltie/io/internal';
import { growthOf, type Patch } from '../disk/rewrite';
import type { Block, Position } from './block-index';
import type { LineReader } from './line-reader';

/** Where a position is after a file of `size` bytes has been patched. One inside a patch goes to the patch's end. */
function positionAfter(position: number, patches: Patch[], size: number): number {
  let distance = 0;
  for (const patch of patches) {
    if (position <= patch.start && position < size) break;
    distance += growthOf(patch);
    if (position < patch.end) return patch.end + distance;
  }
  return position + distance;
}

/** Notes the handle's position, and returns the function that moves it once the patches have been made. */
export function followPatches(loan: Loan, patches: Patch[], size: number): () => void {
  const position = loan.position();
  const target = positionAfter(position, patches, size);
  return () => void (target === position || loan.moveTo(target));
}

/** If the handle is among lines that are being replaced, the line that it should then start at. */
export function lineWithin(
  loan: Loan,
  lines: LineReader,
  changes: { start: Position; end: Position; blocks: Block[] }[],
): number | undefined {
  const position = loan.position();
  const change = changes.find(({ start, end }) => start.offset < position && position < end.offset);
  if (!change || position >= lines.file.size) return undefined;
  const last = change.blocks.reduce((line, block) => line + block.lines, change.start.line);
  let { line } = change.start;
  while (line < last && lines.positionOf(line + 1).offset <= position) line++;
  return line;
}
