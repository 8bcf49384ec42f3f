import type { Found, GroupNames } from '../engine';
import type { CharSet } from '../unicode/char-set';
import type { Folding } from '../unicode/folding';

/** A part of a pattern. Flags are already applied: no node depends on those around it for its meaning. */
export type Node =
  | Text
  | { kind: 'set'; set: CharSet }
  | { kind: 'sequence'; items: Node[] }
  | { kind: 'choice'; branches: Node[] }
  | Capture
  | Repeat
  | { kind: 'atomic'; body: Node }
  | Look
  | { kind: 'anchor'; anchor: Anchor }
  | { kind: 'boundary'; negated: boolean; word: CharSet }
  | { kind: 'break'; negated: boolean; between: BreakKind }
  | { kind: 'cluster' }
  | { kind: 'keep' }
  | Backref
  | Call
  | Conditional
  | Verb
  | Embedded;

export interface Text {
  kind: 'text';
  text: string;
  folding?: Folding;
}

export interface Capture {
  kind: 'capture';
  group: number;
  body: Node;
}

export interface Repeat {
  kind: 'repeat';
  min: number;
  max: number;
  lazy: boolean;
  body: Node;
}

export interface Look {
  kind: 'look';
  behind: boolean;
  negated: boolean;
  body: Node;
}

/** `\A`, `\z`, `\Z`, `^` and `$` under /m, and `\G`. */
export type Anchor = 'start' | 'end' | 'lastLineEnd' | 'lineStart' | 'lineEnd' | 'resume';

export type BreakKind = 'gcb' | 'wb' | 'sb' | 'lb';

/** It matches the text of the first of its groups that is set. Several groups may share a name. */
export interface Backref {
  kind: 'backref';
  groups: number[];
  folding?: Folding;
}

/** `(?1)`. Group 0 is the whole pattern. */
export interface Call {
  kind: 'call';
  group: number;
  target: Node;
}

export interface Conditional {
  kind: 'conditional';
  test: Condition;
  yes: Node;
  no: Node;
}

/** `captured` with no groups is `DEFINE`; `called` with none asks whether any call is under way. */
export type Condition = Look | Code | { kind: 'captured' | 'called'; groups: number[] };

export interface Verb {
  kind: 'verb';
  verb: 'ACCEPT' | 'COMMIT' | 'FAIL' | 'MARK' | 'PRUNE' | 'SKIP' | 'THEN';
  name?: string;
}

/** What comes into a pattern by interpolation, and has no text of its own. */
export type Embedded = Code | { kind: 'token'; lengthAt(subject: string, at: number): number | undefined };

export interface Code {
  kind: 'code';
  run(soFar: Found, names: GroupNames): unknown;
}

/** A kind of node, or of anchor. */
export type Kind = Node['kind'] | Anchor;

/** A parsed pattern. */
export interface Tree {
  root: Node;
  groupCount: number;
  names: GroupNames;
  /** The kinds of node in it. Only `capture`, `backref`, `call`, `code`, `keep`, `verb` and `resume` are sure to be listed. */
  kinds: ReadonlySet<Kind>;
}

export const EMPTY: Node = { kind: 'sequence', items: [] };
export const FAIL: Node = { kind: 'verb', verb: 'FAIL' };

/** The items in turn. Neighbouring texts become one, since under /i a single character may match across them. */
export function sequence(given: Node[]): Node {
  if (given.length === 1) return given[0];
  const items: Node[] = [];
  for (const node of given) {
    if (node.kind === 'sequence') for (const item of node.items) append(items, item);
    else append(items, node);
  }
  // An array that has grown by `push` has room to spare, and a copy has none.
  return items.length === 1 ? items[0] : { kind: 'sequence', items: items.slice() };
}

function append(items: Node[], item: Node): void {
  const last = items.at(-1);
  if (item.kind === 'text' && last?.kind === 'text' && item.folding === last.folding) {
    items[items.length - 1] = { kind: 'text', text: last.text + item.text, folding: item.folding };
  } else items.push(item);
}

export function choice(branches: Node[]): Node {
  return branches.length === 1 ? branches[0] : { kind: 'choice', branches };
}

export function itemsOf(node: Node): Node[] {
  return node.kind === 'sequence' ? node.items : [node];
}

export function childrenOf(node: Node): Node[] {
  if (node.kind === 'sequence') return node.items;
  if (node.kind === 'choice') return node.branches;
  if (node.kind !== 'conditional') return 'body' in node ? [node.body] : [];
  const { test, yes, no } = node;
  return 'groups' in test ? [yes, no] : [test, yes, no];
}

/** How many nodes it has, itself included. */
export function sizeOf(node: Node): number {
  return childrenOf(node).reduce((sum, child) => sum + sizeOf(child), 1);
}

/** Whether the node, or any inside it, passes the test. */
export function contains(node: Node, test: (node: Node) => boolean): boolean {
  if (test(node)) return true;
  if (node.kind === 'text' || node.kind === 'set') return false;
  for (const child of childrenOf(node)) if (contains(child, test)) return true;
  return false;
}

export const isCapture = (node: Node): boolean => node.kind === 'capture';
export const isResume = (node: Node): boolean => node.kind === 'anchor' && node.anchor === 'resume';
export const isAccept = (node: Node): boolean => node.kind === 'verb' && node.verb === 'ACCEPT';
