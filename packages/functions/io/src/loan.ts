import type { FileLock } from './files/lock';
import type { Layers } from './layers';

/** What a handle tells a TieFile that works on its file. It keeps the file from being collected, and so closed. */
export interface Loan {
  readonly layers: Layers;
  readonly lock: FileLock;
  /** The handle's position, which the borrower moves along with the text. */
  position(): number;
  moveTo(position: number): void;
}
