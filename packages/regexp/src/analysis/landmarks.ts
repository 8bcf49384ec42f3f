import { contains, itemsOf, type Node, type Repeat, sequence } from '../syntax/tree';
import { foldsOneToOne, LONGEST_FOLD } from '../unicode/folding';
import { widthOf } from './width';

/** A landmark is a text that every match of a pattern holds. */
export interface Landmark {
  text: string;
  /** Whether the subject may have it in another case. */
  caseless: boolean;
  /** The fewest and the most characters of the match that come before it. */
  min: number;
  max: number;
  /** The fewest that come after it. */
  room: number;
  /** What it ends, if it must stand at the end of a line, or of the last one. */
  ends: 'line' | 'subject' | undefined;
}

/** The parts that every match goes through, in order. `open` may write a loop as several parts. */
function spine(node: Node, open?: (loop: Repeat) => Node[]): Node[] {
  if (node.kind === 'sequence') return node.items.flatMap((item) => spine(item, open));
  if (node.kind === 'repeat' && node.min > 0 && open) return open(node);
  return node.kind === 'capture' || node.kind === 'atomic' ? spine(node.body, open) : [node];
}

/** A match may end at `(*ACCEPT)`, and Perl's optimizer does not look past `(*COMMIT)`. */
const endsLandmarks = (node: Node) => node.kind === 'verb' && (node.verb === 'ACCEPT' || node.verb === 'COMMIT');

/** The texts that stand in the pattern, whatever else it has. Nothing is claimed of what follows them. */
export function plainLandmarks(root: Node): Landmark[] {
  const whole = spine(root);
  const cut = whole.findIndex((part) => contains(part, endsLandmarks));
  const parts = whole.slice(0, cut < 0 ? undefined : cut).filter(({ kind }) => kind !== 'verb' && kind !== 'anchor');
  return along(parts, undefined).map((landmark) => ({ ...landmark, room: 0 }));
}

/** The few landmarks that are best to search for, in a pattern with no verbs. */
export function landmarksOf(root: Node): Landmark[] {
  // `x+` is `xx*` and also `x*x`, so its text joins the text on either side.
  const opened = (side: 'first' | 'last') => {
    const open = (loop: Repeat): Node[] => {
      const round = spine(loop.body, open);
      const count = round.length === 1 && round[0].kind === 'text' ? Math.min(loop.min, MOST_ROUNDS) : 1;
      const rounds = Array.from({ length: count }, () => round).flat();
      const others = loop.max > count ? [{ ...loop, min: loop.min - count, max: loop.max - count }] : [];
      return side === 'first' ? [...rounds, ...others] : [...others, ...rounds];
    };
    const parts = spine(root, open);
    return along(parts.filter(takesRoom), endOf(parts.at(-1)), false);
  };
  const hasLoop = spine(root).some((part) => part.kind === 'repeat' && part.min > 0);
  const all = hasLoop ? [...opened('first'), ...opened('last')] : opened('first');
  return longestFew(all.flatMap((landmark) => (landmark.caseless ? partsWithoutCase(landmark) : landmark)));
}

const MOST_ROUNDS = 32;

const takesRoom = ({ kind }: Node) => kind !== 'anchor' && kind !== 'boundary' && kind !== 'look' && kind !== 'keep';

function endOf(node: Node | undefined): Landmark['ends'] {
  if (node?.kind !== 'anchor') return undefined;
  if (node.anchor === 'lineEnd') return 'line';
  return node.anchor === 'end' || node.anchor === 'lastLineEnd' ? 'subject' : undefined;
}

function along(given: Node[], ends: Landmark['ends'], entersLoops = true): Landmark[] {
  const parts = itemsOf(sequence(given));
  if (!ends && !parts.some(({ kind }) => kind === 'text' || (entersLoops && kind === 'repeat'))) return [];
  const widths = parts.map((part) => widthOf(part));
  const landmarks: Landmark[] = [];
  let room = widths.reduce((sum, { min }) => sum + min, 0);
  let min = 0;
  let max = 0;
  for (const [index, part] of parts.entries()) {
    room -= widths[index].min;
    if (part.kind === 'text') {
      const caseless = part.folding !== undefined;
      landmarks.push({
        text: part.text,
        caseless,
        min,
        max,
        room,
        ends: index === parts.length - 1 ? ends : undefined,
      });
    } else if (entersLoops && part.kind === 'repeat' && part.min > 0) {
      for (const inner of plainLandmarks(part.body))
        landmarks.push({ ...inner, min: min + inner.min, max: max + inner.max });
    }
    min += widths[index].min;
    max += widths[index].max;
  }
  // The end itself tells where a match of bounded length starts.
  if (ends && max < Infinity) landmarks.push({ text: '', caseless: false, min, max, room, ends });
  return landmarks;
}

function partsWithoutCase({ text, min, max, room, ends }: Landmark): Landmark[] {
  const isExact = foldsOneToOne(text);
  return Array.from(text.matchAll(/[\0-@[-`{-\x7f]+/g), ({ 0: part, index }) => ({
    text: part,
    caseless: false,
    min: isExact ? min + index : min,
    max: max + (isExact ? index : LONGEST_FOLD * index),
    room,
    ends: index + part.length === text.length ? ends : undefined,
  }));
}

/** More texts than this are not worth a search each. */
const MOST_CHECKED = 4;

/** Those at an end first, and then the longest. Of equal texts the last is kept, as it rules out the most. */
export function longestFew(landmarks: Landmark[]): Landmark[] {
  const distinct = new Map(landmarks.map((landmark) => [landmark.text, landmark]));
  const worth = ({ text, ends }: Landmark) => (ends ? 1000 : 0) + text.length;
  const lastFirst = [...distinct.values()].reverse();
  return lastFirst.sort((a, b) => worth(b) - worth(a)).slice(0, MOST_CHECKED);
}
