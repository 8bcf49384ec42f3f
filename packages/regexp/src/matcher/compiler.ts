import { contains, type Node, type Tree } from '../syntax/tree';
import { anchor, backref, boundary, characters, cluster, embedded, textBreak } from './atoms';
import { call } from './calls';
import { atomic, capture, choice, conditional, look } from './groups';
import { repeat } from './repeats';
import { MATCHED, type Retry, type Step } from './run';
import { keep, verb } from './verbs';

/** What `(*ACCEPT)` needs to know of where it stands. */
export interface Context {
  /** The end of the innermost pattern, call, lookaround or atomic group. */
  accept: Step;
  /** The groups that are open, innermost first. */
  open: number[];
  /** How many loops lie in between. */
  loops: number;
}

/** Turns a tree into steps. Each node is compiled together with what comes after it, so the work goes backwards. */
export class Compiler {
  readonly retries: Retry[] = [];
  readonly entry: Step;
  /** The groups that are called, each compiled once more to end in a return. */
  readonly subroutines = new Map<number, Step>();
  /** What follows each call, by the number of its retry. */
  readonly returns = new Map<number, Step>();
  readonly hasThen: boolean;

  constructor(readonly tree: Tree) {
    this.hasThen = contains(tree.root, (node) => node.kind === 'verb' && node.verb === 'THEN');
    const finish: Step = (run) => (run.at >= run.minEnd ? MATCHED : undefined);
    this.entry = this.alone(tree.root, finish);
  }

  /** Registers what to do on backtracking, and returns its number for `run.push`. */
  retry(step: Step, role?: Retry['role'], detail?: number): number {
    return this.retries.push({ step, role, detail }) - 1;
  }

  /** Compiles a body that `(*ACCEPT)` can end. */
  alone(body: Node, end: Step, accept = end, open: number[] = []): Step {
    return this.compile(body, end, { accept, open, loops: 0 });
  }

  compile(node: Node, next: Step, context: Context): Step {
    switch (node.kind) {
      case 'text':
      case 'set':
        return characters(node, next);
      case 'sequence':
        return node.items.reduceRight((rest, item) => this.compile(item, rest, context), next);
      case 'choice':
        return choice(this, node.branches, next, context);
      case 'capture':
        return capture(this, node, next, context);
      case 'repeat':
        return repeat(this, node, next, context);
      case 'atomic':
        return atomic(this, node.body, next, context);
      case 'look':
        return look(this, node, next, undefined, context);
      case 'conditional':
        return conditional(this, node, next, context);
      case 'call':
        return call(this, node, next);
      case 'anchor':
        return anchor(node.anchor, next);
      case 'boundary':
        return boundary(node.word, node.negated, next);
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
}
