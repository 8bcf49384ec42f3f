import { before, lacksSurrogates } from '../unicode/utf16';
import type { Landmark } from './landmarks';

/** Where the landmark first is for a match that starts at `start` or later, or -1. */
export function findLandmark({ text, min, room, ends }: Landmark, subject: string, start: number): number {
  const from = start + min;
  const last = subject.length - text.length - room;
  if (from > last) return -1;
  if (ends === undefined) {
    const seen = subject.indexOf(text, from);
    return seen > last ? -1 : seen;
  }
  const seen = subject.indexOf(`${text}\n`, ends === 'line' ? from : Math.max(from, last - 1));
  if (seen >= 0) return seen;
  return subject.endsWith(text) ? last : -1;
}

/** A landmark further into a match than this is not traced back character by character. */
export const NEAR = 64;

/** The earliest start, from `start` on, of a match that reaches as far as the landmark at `seen`. */
export function earliestStart({ max }: Landmark, subject: string, start: number, seen: number): number {
  if (seen - start <= max) return start;
  if (max <= NEAR) return Math.max(start, before(subject, seen, max));
  const units = lacksSurrogates(subject, seen - max, seen) ? max : 2 * max;
  return Math.max(start, before(subject, seen - units + 1));
}
