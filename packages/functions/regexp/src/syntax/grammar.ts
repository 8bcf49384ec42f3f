import type { References } from './references';
import type { Scanner } from './scanner';
import type { Embedded, Look, Node } from './tree';

/** What the parser offers to the readers of single constructs, which may hold whole patterns in their turn. */
export interface Parser {
  readonly scanner: Scanner;
  readonly references: References;
  readonly embedded: ReadonlyMap<number, Embedded>;
  /** Each lookbehind and where it ends. It is measured last, since it may call a group that comes later. */
  readonly lookbehinds: Map<Look, number>;
  lookDepth: number;
  /** The rest of the group that began at `opened`. */
  body(opened: number): Node;
  branches(atEachBar?: () => void): Node[];
  close(opened: number): void;
}
