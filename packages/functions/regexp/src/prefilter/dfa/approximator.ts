import { spellOut } from '../../analysis/caseless';
import { edgeOf } from '../../analysis/edges';
import { asSet } from '../../analysis/openings';
import { withoutIdleRounds } from '../../analysis/rounds';
import { canBeEmpty } from '../../analysis/width';
import type { Backref, Call, Capture, Look, Node, Repeat, Text } from '../../syntax/tree';
import { childrenOf, choice, EMPTY, sequence } from '../../syntax/tree';
import { CharSet, codesOf } from '../../unicode/char-set';
import { ANY } from '../../unicode/classes';
import {
  anyTextOf,
  clusterIn,
  exactly,
  hasLongFold,
  inAnyCase,
  joined,
  loosely,
  NO_TEST,
  type Approximation,
  setsIn,
} from './approximation';
import { anchorAsLooks, behind, boundaryAsLooks, one } from './lookarounds';
import { rowsOf } from './lookbehinds';

/** A text, a loop or a choice that is larger than this is approximated more loosely. */
const LARGE = 500;

/** How many calls are written out, in all. */
const MOST_CALLS = 8;

/** How many lookbehinds of several characters are kept. Each doubles the classes that the DFA tells apart. */
const MOST_LONG_LOOKS = 4;

/** Rewrites a pattern that has no `(*ACCEPT)` and no function as one that a DFA can run on this subject. */
export function approximationOf(root: Node, subject: string): Approximation {
  return new Approximator(capturesIn(root), subject).approximate(root);
}

function capturesIn(node: Node): Capture[] {
  const inner = childrenOf(node).flatMap(capturesIn);
  return node.kind === 'capture' ? [node, ...inner] : inner;
}

class Approximator {
  readonly #captures: Capture[];
  readonly #subject: string;
  /** A back reference is approximated by its group, without the assertions: it has the same text, in another place. */
  #insideBackref: Backref | undefined;
  /** The groups that are being written out for a call. */
  readonly #called = new Set<Node>();
  #cluster: Approximation | undefined;
  #calls = 0;
  #longLooks = 0;

  constructor(captures: Capture[], subject: string) {
    this.#captures = captures;
    this.#subject = subject;
  }

  approximate(node: Node): Approximation {
    switch (node.kind) {
      case 'set':
        return exactly(one(this.#insideBackref?.folding ? inAnyCase(node.set) : node.set));
      case 'text':
        return this.#text(node);
      case 'sequence':
        return joined(this.#approximateEach(node.items), sequence);
      case 'choice':
        return this.#choice(node, node.branches);
      case 'conditional':
        return { ...this.#choice(node, [node.yes, node.no]), isExact: false };
      case 'capture':
        return this.approximate(node.body);
      case 'repeat':
        return this.#repeat(withoutIdleRounds(node));
      case 'atomic': {
        const body = this.approximate(node.body);
        return body.isExact && !this.#insideBackref ? joined([body], ([body]) => ({ kind: 'atomic', body })) : body;
      }
      case 'look':
        return this.#insideBackref ? NO_TEST : this.#look(node);
      case 'anchor':
        return this.#insideBackref || node.anchor === 'resume' ? NO_TEST : exactly(anchorAsLooks(node.anchor));
      case 'boundary':
        return this.#insideBackref ? NO_TEST : exactly(boundaryAsLooks(node.word, node.negated));
      case 'keep':
        return exactly(EMPTY);
      case 'cluster':
        return this.#insideBackref ? anyTextOf(node) : (this.#cluster ??= clusterIn(this.#subject));
      case 'call':
        return this.#call(node);
      case 'verb':
      case 'break':
        return NO_TEST;
      case 'backref':
        return this.#insideBackref ? anyTextOf(node) : this.#backref(node);
      default:
        return anyTextOf(node);
    }
  }

  #approximateEach(nodes: Node[]): Approximation[] {
    return nodes.map((node) => this.approximate(node));
  }

  #text(node: Text): Approximation {
    if (node.text.length > LARGE) return anyTextOf(node);
    const sets = node.folding ? spellOut(node) : sequence(codesOf(node.text).map((code) => one(CharSet.single(code))));
    return sets ? this.approximate(sets) : anyTextOf(node);
  }

  #choice(node: Node, branches: Node[]): Approximation {
    if (branches.length > LARGE) return anyTextOf(node);
    const whole = joined(this.#approximateEach(branches), choice);
    return whole.size > LARGE ? anyTextOf(node) : whole;
  }

  #repeat(node: Repeat): Approximation {
    const { node: body, isExact, size } = this.approximate(node.body);
    const rounds = Math.max(1, node.max === Infinity ? node.min : node.max);
    if (rounds === 1 || rounds * size <= LARGE) return { node: { ...node, body }, isExact, size: rounds * size + 1 };
    const min = Math.min(node.min, Math.ceil(LARGE / size / 2));
    return { node: { ...node, body, min, max: Infinity }, isExact: false, size: Math.max(1, min) * size + 1 };
  }

  #look(node: Look): Approximation {
    const body = this.approximate(node.body);
    if (node.negated && !body.isExact) return NO_TEST;
    if (!node.behind) return joined([body], ([body]) => ({ ...node, body }));
    const set = body.isExact && asSet(body.node);
    if (set) return exactly(behind(set, node.negated));
    if (body.isExact && rowsOf(body.node) && ++this.#longLooks <= MOST_LONG_LOOKS) {
      return exactly({ ...node, body: body.node });
    }
    return node.negated || canBeEmpty(body.node) ? NO_TEST : loosely(behind(CharSet.union(edgeOf(body.node, 'last'))));
  }

  /** A group is written out once. Where it calls itself again, any text of its characters will do. */
  #call(node: Call): Approximation {
    const { target } = node;
    if (this.#called.has(target) || ++this.#calls > MOST_CALLS) {
      return anyTextOf(node, this.#insideBackref?.folding ? ANY : CharSet.union(setsIn(target)));
    }
    this.#called.add(target);
    const approximation = this.approximate(target);
    this.#called.delete(target);
    return approximation.size > LARGE ? anyTextOf(node) : approximation;
  }

  #backref(node: Backref): Approximation {
    const text = choice(this.#captures.filter(({ group }) => node.groups.includes(group)).map(({ body }) => body));
    if (node.folding && hasLongFold(this.#subject)) return anyTextOf(text);
    this.#insideBackref = node;
    const approximation = this.approximate(text);
    this.#insideBackref = undefined;
    return { ...approximation, isExact: false };
  }
}
