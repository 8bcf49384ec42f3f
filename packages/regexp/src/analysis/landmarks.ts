import { contains, itemsOf, type Node, sequence } from '../syntax/tree';
import { widthOf } from './width';

/** Text that every match of a pattern holds. */
export interface Landmark {
  text: string;
  /** Whether the subject may have it in another case. */
  caseless: boolean;
  /** How many characters into the match it is, if that never varies. */
  offset: number | undefined;
}

/** The parts that every match goes through, in order. */
function spine(node: Node): Node[] {
  if (node.kind === 'sequence') return node.items.flatMap(spine);
  return node.kind === 'capture' || node.kind === 'atomic' ? spine(node.body) : [node];
}

/** A match may end at `(*ACCEPT)`, and Perl's optimizer does not look past `(*COMMIT)`. */
const endsLandmarks = (node: Node) => node.kind === 'verb' && (node.verb === 'ACCEPT' || node.verb === 'COMMIT');

const isTransparent = ({ kind }: Node) => kind === 'verb' || kind === 'anchor';

export function landmarksOf(root: Node): Landmark[] {
  const landmarks: Landmark[] = [];
  let offset: number | undefined = 0;
  // Texts with only a verb or an anchor between them are one landmark.
  for (const part of itemsOf(sequence(spine(root).filter((part) => endsLandmarks(part) || !isTransparent(part))))) {
    if (contains(part, endsLandmarks)) break;
    if (part.kind === 'text') landmarks.push({ text: part.text, caseless: part.folding !== undefined, offset });
    if (part.kind === 'repeat' && part.min > 0) {
      for (const inner of landmarksOf(part.body)) {
        landmarks.push({ ...inner, offset: inner.offset === 0 ? offset : undefined });
      }
    }
    const { min, max } = widthOf(part);
    offset = offset !== undefined && min === max ? offset + min : undefined;
  }
  return landmarks;
}

/** More texts than this are not worth a search each. */
const MOST_CHECKED = 4;

/** A quick test that a subject fails only if it has no match from `from` on. */
export function screenFor(root: Node): (subject: string, from: number) => boolean {
  const exact = landmarksOf(root).flatMap(({ text, caseless }) => (caseless ? [] : text));
  const texts = [...new Set(exact)].sort((a, b) => b.length - a.length).slice(0, MOST_CHECKED);
  return (subject, from) => texts.every((text) => subject.includes(text, from));
}

/** The node that every match begins with. */
export function openingOf(root: Node): Node | undefined {
  return spine(root)[0];
}

/** Whether every match begins with this anchor. */
export function opensWith(root: Node, anchor: 'start' | 'resume'): boolean {
  const opening = openingOf(root);
  if (opening?.kind === 'choice') return opening.branches.every((branch) => opensWith(branch, anchor));
  return opening?.kind === 'anchor' && opening.anchor === anchor;
}
