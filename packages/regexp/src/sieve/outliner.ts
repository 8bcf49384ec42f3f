import { spellOut } from '../analysis/caseless';
import { edgeOf } from '../analysis/edges';
import { asSet } from '../analysis/openings';
import { withoutIdleRounds } from '../analysis/rounds';
import { canBeEmpty } from '../analysis/width';
import type { Backref, Call, Capture, Look, Node, Repeat, Text } from '../syntax/tree';
import { childrenOf, choice, EMPTY, sequence } from '../syntax/tree';
import { CharSet, codesOf } from '../unicode/char-set';
import { ANY } from '../unicode/classes';
import { anchorAsLooks, behind, boundaryAsLooks, one } from './lookarounds';
import { rowsOf } from './lookbehinds';
import {
  anyTextOf,
  clusterIn,
  exactly,
  hasLongFold,
  inAnyCase,
  joined,
  loosely,
  NO_TEST,
  type Outline,
  setsIn,
} from './outline';

/** A text, a loop or a choice that is larger than this is outlined more loosely. */
const LARGE = 500;

/** How many calls are written out, in all. */
const MOST_CALLS = 8;

/** How many lookbehinds of several characters are kept. Each doubles the classes that the sieve tells apart. */
const MOST_LONG_LOOKS = 4;

/** The outline, for this subject, of a pattern that has no `(*ACCEPT)` and no function. */
export function outlineOf(root: Node, subject: string): Outline {
  return new Outliner(capturesIn(root), subject).outline(root);
}

function capturesIn(node: Node): Capture[] {
  const inner = childrenOf(node).flatMap(capturesIn);
  return node.kind === 'capture' ? [node, ...inner] : inner;
}

class Outliner {
  readonly #captures: Capture[];
  readonly #subject: string;
  /** The back reference whose group is being outlined. It has the group's text, but in another place. */
  #echo: Backref | undefined;
  /** The groups that are being written out for a call. */
  readonly #called = new Set<Node>();
  #cluster: Outline | undefined;
  #calls = 0;
  #longLooks = 0;

  constructor(captures: Capture[], subject: string) {
    this.#captures = captures;
    this.#subject = subject;
  }

  outline(node: Node): Outline {
    switch (node.kind) {
      case 'set':
        return exactly(one(this.#echo?.folding ? inAnyCase(node.set) : node.set));
      case 'text':
        return this.#text(node);
      case 'sequence':
        return joined(this.#outlines(node.items), sequence);
      case 'choice':
        return this.#choice(node, node.branches);
      case 'conditional':
        return { ...this.#choice(node, [node.yes, node.no]), isExact: false };
      case 'capture':
        return this.outline(node.body);
      case 'repeat':
        return this.#repeat(withoutIdleRounds(node));
      case 'atomic': {
        const body = this.outline(node.body);
        return body.isExact && !this.#echo ? joined([body], ([body]) => ({ kind: 'atomic', body })) : body;
      }
      case 'look':
        return this.#echo ? NO_TEST : this.#look(node);
      case 'anchor':
        return this.#echo || node.anchor === 'resume' ? NO_TEST : exactly(anchorAsLooks(node.anchor));
      case 'boundary':
        return this.#echo ? NO_TEST : exactly(boundaryAsLooks(node.word, node.negated));
      case 'keep':
        return exactly(EMPTY);
      case 'cluster':
        return this.#echo ? anyTextOf(node) : (this.#cluster ??= clusterIn(this.#subject));
      case 'call':
        return this.#call(node);
      case 'verb':
      case 'break':
        return NO_TEST;
      case 'backref':
        return this.#echo ? anyTextOf(node) : this.#backref(node);
      default:
        return anyTextOf(node);
    }
  }

  #outlines(nodes: Node[]): Outline[] {
    return nodes.map((node) => this.outline(node));
  }

  #text(node: Text): Outline {
    if (node.text.length > LARGE) return anyTextOf(node);
    const sets = node.folding ? spellOut(node) : sequence(codesOf(node.text).map((code) => one(CharSet.single(code))));
    return sets ? this.outline(sets) : anyTextOf(node);
  }

  #choice(node: Node, branches: Node[]): Outline {
    if (branches.length > LARGE) return anyTextOf(node);
    const whole = joined(this.#outlines(branches), choice);
    return whole.size > LARGE ? anyTextOf(node) : whole;
  }

  #repeat(node: Repeat): Outline {
    const { node: body, isExact, size } = this.outline(node.body);
    const rounds = Math.max(1, node.max === Infinity ? node.min : node.max);
    if (rounds === 1 || rounds * size <= LARGE) return { node: { ...node, body }, isExact, size: rounds * size + 1 };
    const min = Math.min(node.min, Math.ceil(LARGE / size / 2));
    return { node: { ...node, body, min, max: Infinity }, isExact: false, size: Math.max(1, min) * size + 1 };
  }

  #look(node: Look): Outline {
    const body = this.outline(node.body);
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
  #call(node: Call): Outline {
    const { target } = node;
    if (this.#called.has(target) || ++this.#calls > MOST_CALLS) {
      return anyTextOf(node, this.#echo?.folding ? ANY : CharSet.union(setsIn(target)));
    }
    this.#called.add(target);
    const outline = this.outline(target);
    this.#called.delete(target);
    return outline.size > LARGE ? anyTextOf(node) : outline;
  }

  #backref(node: Backref): Outline {
    const text = choice(this.#captures.filter(({ group }) => node.groups.includes(group)).map(({ body }) => body));
    if (node.folding && hasLongFold(this.#subject)) return anyTextOf(text);
    this.#echo = node;
    const outline = this.outline(text);
    this.#echo = undefined;
    return { ...outline, isExact: false };
  }
}
