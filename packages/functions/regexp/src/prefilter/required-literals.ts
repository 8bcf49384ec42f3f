import { widthOf } from '../analysis/width';
import { contains, itemsOf, type Node, sequence } from '../syntax/tree';
import { foldsOneToOne, LONGEST_FOLD } from '../unicode/folding';

/** A text that every match of a pattern contains, and where in the match it stands. */
export interface Literal {
  text: string;
  /** Whether the subject may have it in another case. */
  caseless: boolean;
  /** The fewest and the most characters of the match that come before it. */
  min: number;
  max: number;
  /** The fewest characters of the match that come after it. */
  minAfter: number;
  /** Set if it must stand at the end of a line, or at the end of the subject. */
  ends: 'line' | 'subject' | undefined;
}

/** More literals than this are not worth a search each. */
const MOST_LITERALS = 4;

/** Every required literal of any pattern, even one with verbs. Nothing is claimed about what follows them. */
export function requiredLiterals(root: Node): Literal[] {
  const whole = requiredParts(root);
  const cut = whole.findIndex((part) => contains(part, endsLiterals));
  const parts = whole.slice(0, cut < 0 ? undefined : cut).filter(({ kind }) => kind !== 'verb' && kind !== 'anchor');
  return literalsIn(parts, undefined).map((literal) => ({ ...literal, minAfter: 0 }));
}

/** The few literals that are best to search for with `indexOf`, in a pattern with no verbs. */
export function bestLiterals(root: Node): Literal[] {
  const parts = requiredParts(root);
  const all = literalsIn(parts.filter(takesText), endMarkedBy(parts.at(-1)));
  return longestFew(all.flatMap((literal) => (literal.caseless ? partsWithoutLetters(literal) : literal)));
}

/**
 * Literals that rule out only the starts that Perl's optimizer skips, for a pattern whose verbs or functions can tell.
 * Perl goes to the longest literal that has a fixed offset, and asks of the others only that they occur.
 */
export function literalsAsPerlUses(root: Node): Literal[] {
  const exact = requiredLiterals(root).filter(({ caseless }) => !caseless);
  const [fixed] = exact.filter(({ min, max }) => min === max).sort((a, b) => b.text.length - a.text.length);
  const floating = longestFew(exact).map((literal) => ({ ...literal, min: 0, max: Infinity }));
  return fixed ? [fixed, ...floating] : floating;
}

/** The parts that every match goes through, in order. */
function requiredParts(node: Node): Node[] {
  if (node.kind === 'sequence') return node.items.flatMap(requiredParts);
  return node.kind === 'capture' || node.kind === 'atomic' ? requiredParts(node.body) : [node];
}

/** A match may end at `(*ACCEPT)`, and Perl's optimizer does not look past `(*COMMIT)`. */
const endsLiterals = (node: Node) => node.kind === 'verb' && (node.verb === 'ACCEPT' || node.verb === 'COMMIT');

const takesText = ({ kind }: Node) => kind !== 'anchor' && kind !== 'boundary' && kind !== 'look' && kind !== 'keep';

function endMarkedBy(node: Node | undefined): Literal['ends'] {
  if (node?.kind !== 'anchor') return undefined;
  if (node.anchor === 'lineEnd') return 'line';
  return node.anchor === 'end' || node.anchor === 'lastLineEnd' ? 'subject' : undefined;
}

/** The literals among parts that follow one another, and in the first round of each loop that must go round. */
function literalsIn(given: Node[], ends: Literal['ends']): Literal[] {
  const parts = itemsOf(sequence(given));
  if (!ends && !parts.some(({ kind }) => kind === 'text' || kind === 'repeat')) return [];
  const widths = parts.map((part) => widthOf(part));
  const literals: Literal[] = [];
  let minAfter = widths.reduce((sum, { min }) => sum + min, 0);
  let min = 0;
  let max = 0;
  for (const [index, part] of parts.entries()) {
    minAfter -= widths[index].min;
    if (part.kind === 'text') {
      const caseless = part.folding !== undefined;
      const isLast = index === parts.length - 1;
      literals.push({ text: part.text, caseless, min, max, minAfter, ends: isLast ? ends : undefined });
    } else if (part.kind === 'repeat' && part.min > 0) {
      for (const inner of requiredLiterals(part.body)) {
        literals.push({ ...inner, min: min + inner.min, max: max + inner.max });
      }
    }
    min += widths[index].min;
    max += widths[index].max;
  }
  // The end is like an empty literal: it tells where a match of bounded length starts.
  if (ends && max < Infinity) literals.push({ text: '', caseless: false, min, max, minAfter, ends });
  return literals;
}

/** The parts of a caseless literal that have no other case, such as the `://` of `http://`. */
function partsWithoutLetters({ text, min, max, minAfter, ends }: Literal): Literal[] {
  const isExact = foldsOneToOne(text);
  return Array.from(text.matchAll(/[\0-@[-`{-\x7f]+/g), ({ 0: part, index }) => ({
    text: part,
    caseless: false,
    min: isExact ? min + index : min,
    max: max + (isExact ? index : LONGEST_FOLD * index),
    minAfter,
    ends: index + part.length === text.length ? ends : undefined,
  }));
}

/** Those at an end come first, and then the longest. Of equal texts the last is kept, as it rules out the most. */
function longestFew(literals: Literal[]): Literal[] {
  const distinct = new Map(literals.map((literal) => [literal.text, literal]));
  const worth = ({ text, ends }: Literal) => (ends ? 1000 : 0) + text.length;
  const lastFirst = [...distinct.values()].reverse();
  return lastFirst.sort((a, b) => worth(b) - worth(a)).slice(0, MOST_LITERALS);
}
