import type { Path } from '../analysis/prefix';
import type { Node, Tree } from '../syntax/tree';
import type { Role } from './frame';
import type { Step } from './run';

/** Where a node stands. */
export interface Context {
  /** Where `(*ACCEPT)` goes: the end of the innermost pattern, call, lookaround or atomic group. */
  accept: Step;
  /** The groups that are open, innermost first. */
  open: number[];
  /** How many loops lie between the node and `accept`. */
  loops: number;
  /** What follows the node. */
  rest: Path;
  /** Whether it is in a lookbehind, where a failure depends on more than the position. */
  behind: boolean;
}

/** A pattern that is being turned into steps, as the code for each kind of node sees it. */
export interface Program {
  readonly tree: Tree;
  /** The groups that are called, each compiled once more to end in a return. */
  readonly subroutines: Step[];
  /** What follows each call, by the number of its retry. */
  readonly returns: Step[];
  readonly hasThen: boolean;
  readonly hasCalls: boolean;
  /** Whether a group can keep what it took in a failed attempt. No attempt that reaches one is then skipped. */
  readonly keepsFailedCaptures: boolean;
  /** Registers what to do on backtracking, and returns its number for `run.push`. */
  retry(step: Step, role?: Role, detail?: number): number;
  /** The step that matches the node and goes on to `next`. */
  compile(node: Node, next: Step, context: Context): Step;
  /** Compiles a body that is matched on its own, and that `(*ACCEPT)` can end. */
  alone(body: Node, end: Step, context?: Partial<Context>): Step;
}
