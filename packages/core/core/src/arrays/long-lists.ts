// Each call that passes a list on puts another copy of it on the stack. So that a tied array takes as long a list as a
// plain one, a long list reaches the handler in pieces.
const LONGEST_WHOLE_LIST = 20_000;
const PIECE = 250;

/** The list itself or, if it is long, its pieces. */
export function piecesOf(list: unknown[]): unknown[][] {
  if (list.length <= LONGEST_WHOLE_LIST) return [list];
  return Array.from({ length: Math.ceil(list.length / PIECE) }, (_, at) => list.slice(at * PIECE, (at + 1) * PIECE));
}
