import { type CharSet, isSurrogate } from '../char-set';
import { charactersWhere } from '../database';
import { Neighbour, PICTOGRAPHIC, type Place } from './neighbour';

/** Below this, each character is a cluster of its own, but for CR before LF. */
const FIRST_JOINER = 0x300;

let joinerSet: CharSet | undefined;

/** The characters that can join a neighbour in a cluster, CR and LF aside. */
export function joiners(): CharSet {
  return (joinerSet ??= charactersWhere('gcb', (value) => !['XX', 'CN', 'CR', 'LF'].includes(value)));
}

const standsAlone = (unit: number) => unit < FIRST_JOINER || !(isSurrogate(unit) || joiners().has(unit));

/** Whether some cluster of the text may be more than one character, or CRLF. */
export function hasJoiner(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (!standsAlone(text.charCodeAt(at))) return true;
  return false;
}

/** The rules of Unicode's UAX #29 for grapheme clusters. */
export function isClusterBreak(place: Place): boolean {
  const last = place.subject.charCodeAt(place.at - 1);
  const next = place.subject.charCodeAt(place.at);
  if (standsAlone(last) && standsAlone(next)) return last !== 0x0d || next !== 0x0a;
  const [left, right] = Neighbour.around(place, 'gcb');
  if (left.is('CN', 'CR', 'LF') || right.is('CN', 'CR', 'LF')) return true;
  return !(
    (left.is('L') && right.is('L', 'V', 'LV', 'LVT')) ||
    (left.is('LV', 'V') && right.is('V', 'T')) ||
    (left.is('LVT', 'T') && right.is('T')) ||
    right.is('EX', 'ZWJ', 'SM') ||
    left.is('PP') ||
    (left.is('ZWJ') && PICTOGRAPHIC.contains(right.code) && PICTOGRAPHIC.contains(left.beyond.past('EX').code)) ||
    (right.is('RI') && left.isHalfFlag())
  );
}
