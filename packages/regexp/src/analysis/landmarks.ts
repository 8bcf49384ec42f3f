import { contains, itemsOf, type Node, sequence } from '../syntax/tree';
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
  /** Whether only a last newline can come after it in the subject. */
  atEnd: boolean;
}

/** The parts that every match goes through, in order. */
function spine(node: Node): Node[] {
  if (node.kind === 'sequence') return node.items.flatMap(spine);
  return node.kind === 'capture' || node.kind === 'atomic' ? spine(node.body) : [node];
}

/** A match may end at `(*ACCEPT)`, and Perl's optimizer does not look past `(*COMMIT)`. */
const endsLandmarks = (node: Node) => node.kind === 'verb' && (node.verb === 'ACCEPT' || node.verb === 'COMMIT');

const isTransparent = ({ kind }: Node) => kind === 'verb' || kind === 'anchor';

const isEnd = (node: Node) => node.kind === 'anchor' && (node.anchor === 'end' || node.anchor === 'lastLineEnd');

export function landmarksOf(root: Node): Landmark[] {
  const whole = spine(root);
  // Texts with only a verb or an anchor between them are one landmark.
  const parts = itemsOf(sequence(whole.filter((part) => endsLandmarks(part) || !isTransparent(part))));
  const last = parts.findLastIndex((part) => part.kind === 'text' || (part.kind === 'repeat' && part.min > 0));
  const landmarks: Landmark[] = [];
  let min = 0;
  let max = 0;
  for (const [index, part] of parts.slice(0, last + 1).entries()) {
    if (contains(part, endsLandmarks)) break;
    if (part.kind === 'text') {
      const atEnd = index === parts.length - 1 && isEnd(whole.at(-1)!);
      landmarks.push({ text: part.text, caseless: part.folding !== undefined, min, max, atEnd });
    }
    if (part.kind === 'repeat' && part.min > 0) {
      for (const inner of landmarksOf(part.body)) {
        landmarks.push({ ...inner, min: min + inner.min, max: max + inner.max, atEnd: false });
      }
    }
    const width = widthOf(part);
    min += width.min;
    max += width.max;
  }
  return landmarks;
}

/** More texts than this are not worth a search each. */
const MOST_CHECKED = 4;

/** The longest few landmarks that can be searched for as they are. */
export function searchableLandmarks(landmarks: Landmark[]): Landmark[] {
  const exact = landmarks.flatMap((landmark) => (landmark.caseless ? partsWithoutCase(landmark) : landmark));
  // Of equal texts the last is kept, as it rules out the most.
  const distinct = new Map(exact.map((landmark) => [landmark.text, landmark]));
  const lastFirst = [...distinct.values()].reverse();
  return lastFirst.sort((a, b) => b.text.length - a.text.length).slice(0, MOST_CHECKED);
}

function partsWithoutCase({ text, min, max, atEnd }: Landmark): Landmark[] {
  return Array.from(text.matchAll(/[\0-@[-`{-\x7f]+/g), ({ 0: part, index }) => {
    const isExact = foldsOneToOne(text.slice(0, index));
    return {
      text: part,
      caseless: false,
      min: isExact ? min + index : min,
      max: max + (isExact ? index : LONGEST_FOLD * index),
      atEnd: atEnd && index + part.length === text.length,
    };
  });
}

/** Where the landmark first is for a match that starts at `start` or later, or -1. */
export function findLandmark({ text, min, atEnd }: Landmark, subject: string, start: number): number {
  return subject.indexOf(text, atEnd ? Math.max(start + min, subject.length - text.length - 1) : start + min);
}

/** The node that every match begins with. */
export function openingOf(node: Node): Node | undefined {
  if (node.kind === 'sequence') return node.items.length > 0 ? openingOf(node.items[0]) : undefined;
  return node.kind === 'capture' || node.kind === 'atomic' ? openingOf(node.body) : node;
}

/** Whether every match begins with this anchor. */
export function opensWith(root: Node, anchor: 'start' | 'resume'): boolean {
  const opening = openingOf(root);
  if (opening?.kind === 'choice') return opening.branches.every((branch) => opensWith(branch, anchor));
  return opening?.kind === 'anchor' && opening.anchor === anchor;
}
