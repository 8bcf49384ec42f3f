import { withoutIdleRounds } from '../analysis/rounds';
import { contains, type Node, type Tree } from '../syntax/tree';
import { assertion, characters, cluster, embedded, textBreak } from './atoms';
import { backref } from './backrefs';
import { call } from './calls';
import { choice } from './choice';
import type { Role } from './frame';
import { atomic, capture, conditional, look } from './groups';
import type { Context, Program } from './program';
import { repeat } from './repeats';
import { MATCHED, type Retry, type Step } from './run';
import { keep, verb } from './verbs';

/** Turns a tree into steps. Each node is compiled together with what comes after it, so the work goes backwards. */
export class Compiler implements Program {
  readonly subroutines: Step[] = [];
  readonly returns: Step[] = [];
  readonly hasThen: boolean;
  readonly hasCalls: boolean;
  readonly keepsFailedCaptures: boolean;
  readonly entry: Step;
  readonly #retries: Retry[];

  /** It adds to `retries`, also while a match is under way. */
  constructor(
    readonly tree: Tree,
    retries: Retry[],
  ) {
    const { root, kinds } = tree;
    this.#retries = retries;
    this.hasThen = kinds.has('verb') && contains(root, (node) => node.kind === 'verb' && node.verb === 'THEN');
    this.hasCalls = kinds.has('call');
    this.keepsFailedCaptures =
      (kinds.has('capture') || kinds.has('keep')) && (kinds.has('code') || contains(root, shieldsCapture));
    this.entry = this.alone(root, (run) => (run.at >= run.minEnd ? MATCHED : undefined));
  }

  retry(step: Step, role?: Role, detail = 0): number {
    return this.#retries.push({ step, role, detail: detail | 0 }) - 1;
  }

  alone(body: Node, end: Step, { accept = end, open = [], behind = false }: Partial<Context> = {}): Step {
    return this.compile(body, end, { accept, open, loops: 0, rest: undefined, behind });
  }

  compile(node: Node, next: Step, context: Context): Step {
    switch (node.kind) {
      case 'text':
      case 'set':
        return characters(node, next);
      case 'sequence':
        return this.#sequence(node.items, next, context);
      case 'choice':
        return choice(this, node.branches, next, context);
      case 'capture':
        return capture(this, node, next, context);
      case 'repeat':
        return repeat(this, withoutIdleRounds(node), next, context);
      case 'atomic':
        return atomic(this, node.body, next, context);
      case 'look':
        return look(this, node, next, undefined, context);
      case 'conditional':
        return conditional(this, node, next, context);
      case 'call':
        return call(this, node, next);
      case 'anchor':
      case 'boundary':
        return assertion(node, next);
      case 'break':
        return textBreak(node.between, node.negated, next);
      case 'cluster':
        return cluster(next);
      case 'backref':
        return backref(node, next);
      case 'keep':
        return keep(this, next);
      case 'verb':
        return verb(this, node, next, context);
      case 'code':
      case 'token':
        return embedded(node, this.tree.names, next);
    }
  }

  #sequence(items: Node[], next: Step, context: Context): Step {
    let step = next;
    let { rest } = context;
    for (let at = items.length - 1; at >= 0; at--) {
      const node = items[at];
      step = this.compile(node, step, isLeaf(node) ? context : { ...context, rest });
      rest = { node, rest };
    }
    return step;
  }
}

const isLeaf = ({ kind }: Node) => kind === 'text' || kind === 'set';
const isRecord = ({ kind }: Node) => kind === 'capture' || kind === 'keep';

/** Whether the node has a group, or a `\K`, that backtracking may leave as a failed attempt set it. */
function shieldsCapture(node: Node): boolean {
  if (node.kind === 'repeat') return node.max > 1 && contains(node, isRecord);
  return (node.kind === 'look' || node.kind === 'atomic' || node.kind === 'conditional') && contains(node, isRecord);
}
