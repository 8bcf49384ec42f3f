import type { Neighbour } from './neighbour';

const IGNORED = ['EX', 'FO'];
const PARAGRAPH_END = ['SE', 'CR', 'LF'];

/** The rules of UAX #29 for sentences. */
export function isSentenceBreak(adjacent: Neighbour, right: Neighbour): boolean {
  if (adjacent.is(...PARAGRAPH_END)) return !(adjacent.is('CR') && right.is('LF'));
  if (right.is(...IGNORED, ...PARAGRAPH_END, 'SP', 'SC', 'ST', 'AT')) return false;

  const left = adjacent.past(...IGNORED);
  if (right.is('CL') && !left.is('SP')) return false;
  const stop = left.past('SP', ...IGNORED).past('CL', ...IGNORED);
  if (!stop.is('AT')) return stop.is('ST');
  // A full stop may also be part of a number or an abbreviation.
  return !(
    (left.is('AT') && right.is('NU')) ||
    (left.is('AT') && right.is('UP') && left.beyond.past(...IGNORED).is('UP', 'LO')) ||
    right.until((next) => next.is('LE', 'UP', 'LO', 'ST', 'AT', ...PARAGRAPH_END)).is('LO')
  );
}
