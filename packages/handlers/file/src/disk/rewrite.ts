// Changes a file in place, so that its links, owner, mode and locks stay as they are.
import { PerltieError } from '@perltie/core';
import { systemError } from '@perltie/core/internal';
import type { DiskFile } from './disk-file';
import { readOnlyError } from './errors';

/** Bytes that need not be in memory all at once. A piece is good only until the next is asked for. */
export interface Bytes {
  readonly size: number;
  pieces(): Iterable<Uint8Array>;
}

/** New bytes for a range of the file. */
export interface Patch {
  start: number;
  end: number;
  bytes: Bytes;
}

/** A range that is kept, and how far it must move. */
interface Move {
  start: number;
  end: number;
  distance: number;
}

export const PIECE_SIZE = 2 ** 18;
/** Up to this many bytes are remembered before they are overwritten, to be put back if the write fails. */
const LARGEST_BACKUP = 2 ** 20;

let scratch: Uint8Array | undefined;

/** Applies patches that are in order and do not overlap. */
export function rewrite(file: DiskFile, patches: Patch[]): void {
  const { size } = file;
  const [first] = patches;
  if (patches.length === 1 && first.start === size) return file.append(first.bytes.pieces());
  file.checkNotReplaced();
  if (!file.access.path) checkOverwrites(file);

  const growth = patches.reduce((sum, patch) => sum + growthOf(patch), 0);
  const reach = (growth === 0 ? patches.at(-1)!.end : size) - first.start;
  const backup = reach <= LARGEST_BACKUP ? file.read(first.start, Buffer.allocUnsafe(reach)) : undefined;
  // The room is taken first, so that a full disk is met before any byte is overwritten.
  if (growth > 0) file.append(zeros(growth));
  try {
    overwrite(file, patches, size);
    file.truncate(size + growth);
  } catch (cause) {
    if (backup && restore(file, first.start, backup, size)) {
      throw systemError(`TieFile: cannot write to ${file.name}, which is as it was`, cause);
    }
    const message = `TieFile: ${file.name} may be damaged from byte ${first.start} on: ${(cause as Error).message}`;
    throw new PerltieError('ERR_FILE_DAMAGED', message, { cause });
  }
}

export const growthOf = ({ start, end, bytes }: Patch): number => bytes.size - (end - start);

function overwrite(file: DiskFile, patches: Patch[], size: number): void {
  let distance = 0;
  const moves = patches.map((patch, index): Move => {
    distance += growthOf(patch);
    return { start: patch.end, end: patches[index + 1]?.start ?? size, distance };
  });
  // In this order, no move lands on bytes that have yet to move.
  for (const range of moves) if (range.distance < 0) move(file, range);
  for (const range of moves.toReversed()) if (range.distance > 0) move(file, range);
  patches.forEach(({ start, bytes }, index) => {
    let position = start + (index > 0 ? moves[index - 1].distance : 0);
    for (const piece of bytes.pieces()) {
      file.write(position, piece);
      position += piece.length;
    }
  });
}

function move(file: DiskFile, { start, end, distance }: Move): void {
  scratch ??= new Uint8Array(PIECE_SIZE);
  for (let done = 0; done < end - start; done += PIECE_SIZE) {
    const length = Math.min(PIECE_SIZE, end - start - done);
    const from = distance < 0 ? start + done : end - done - length;
    file.write(from + distance, file.read(from, scratch.subarray(0, length)));
  }
}

function* zeros(size: number): Iterable<Uint8Array> {
  const piece = new Uint8Array(Math.min(size, PIECE_SIZE));
  for (let left = size; left > 0; left -= piece.length) yield piece.subarray(0, left);
}

/** Says whether the file is as it was again. */
function restore(file: DiskFile, start: number, backup: Uint8Array, size: number): boolean {
  try {
    file.truncate(size);
    const now = file.read(start, Buffer.allocUnsafe(backup.length));
    if (Buffer.compare(now, backup) !== 0) file.write(start, backup);
    return true;
  } catch {
    return false;
  }
}

/** Node cannot ask how a descriptor was opened, so this writes the first byte over itself and sees where it lands. */
function checkOverwrites(file: DiskFile): void {
  const { size } = file;
  try {
    file.write(0, file.read(0, new Uint8Array(Math.min(1, size))));
  } catch (error) {
    if ((error as { code?: string }).code === 'EBADF') throw readOnlyError(file.name);
    throw systemError(`TieFile: cannot write to ${file.name}, which is as it was`, error);
  }
  if (file.look() !== 'grown') return;
  file.truncate(size);
  throw new PerltieError('ERR_APPEND_ONLY', `TieFile: ${file.name} is open for appending, so its lines cannot change`);
}
