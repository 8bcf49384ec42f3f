import { Neighbour, PICTOGRAPHIC, type Place } from './neighbour';

/** The rules of Unicode's UAX #29 for grapheme clusters. */
export function isClusterBreak(place: Place): boolean {
  const [left, right] = Neighbour.around(place, 'gcb');
  if (left.is('CR') && right.is('LF')) return false;
  if (left.is('CN', 'CR', 'LF') || right.is('CN', 'CR', 'LF')) return true;
  return !(
    (left.is('L') && right.is('L', 'V', 'LV', 'LVT')) ||
    (left.is('LV', 'V') && right.is('V', 'T')) ||
    (left.is('LVT', 'T') && right.is('T')) ||
    right.is('EX', 'ZWJ', 'SM') ||
    left.is('PP') ||
    (left.is('ZWJ') && PICTOGRAPHIC.has(right.code) && PICTOGRAPHIC.has(left.beyond.past('EX').code)) ||
    (right.is('RI') && left.isHalfFlag())
  );
}
