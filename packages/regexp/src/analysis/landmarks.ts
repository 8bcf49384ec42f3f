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

/** The longest landmark that a search for its exact text will find. */
export function longestExact(landmarks: Landmark[]): Landmark | undefined {
  return landmarks.filter(({ caseless }) => !caseless).sort((a, b) => b.text.length - a.text.length)[0];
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
