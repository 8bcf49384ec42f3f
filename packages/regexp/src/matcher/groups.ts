import { bool } from '@perltie/core';
import { edgeOf } from '../analysis/edges';
import { openingOf } from '../analysis/landmarks';
import { widthOf } from '../analysis/width';
import type { Capture, Condition, Conditional, Look, Node } from '../syntax/tree';
import { CharSet } from '../unicode/char-set';
import { ANY } from '../unicode/classes';
import { after, before } from '../unicode/utf16';
import { runCode } from './atoms';
import { calledGroup } from './calls';
import type { Compiler, Context } from './compiler';
import { FRAME } from './frame';
import type { Run, Step } from './run';

export const fail: Step = () => undefined;

export function capture(compiler: Compiler, { group, body }: Capture, next: Step, context: Context): Step {
  const close: Step = (run) => {
    run.captures.close(group, run.at);
    return next;
  };
  const inside = compiler.compile(body, close, { ...context, open: [group, ...context.open] });
  return (run) => {
    run.captures.open(group, run.at);
    return inside;
  };
}

export function choice(compiler: Compiler, branches: Node[], next: Step, context: Context): Step {
  const steps = branches.map((branch) => compiler.compile(branch, next, context));
  const openers = branches.map((branch) => openersOf(branch).latin1);
  const needsLastFrame = compiler.tree.groupCount > 0 || compiler.hasThen;

  /** The first branch from `index` on that the next character does not rule out. */
  const viable = ({ subject, at }: Run, index: number) => {
    const unit = at < subject.length ? subject.charCodeAt(at) : Infinity;
    if (unit < 256) while (index < steps.length && !openers[index][unit]) index++;
    return index;
  };
  const enter = (run: Run, index: number) => {
    if (index === steps.length) return undefined;
    const other = viable(run, index + 1);
    if (other < steps.length || needsLastFrame) run.push(retry, other, run.captures.highest);
    return steps[index];
  };
  const retry = compiler.retry((run) => {
    run.captures.unwind(run.b);
    return enter(run, run.a);
  }, 'branch');
  return (run) => enter(run, viable(run, 0));
}

function openersOf(branch: Node): CharSet {
  const opening = openingOf(branch);
  return opening?.kind === 'text' || opening?.kind === 'set' ? CharSet.union(edgeOf(opening, 'first')) : ANY;
}

export function atomic(compiler: Compiler, body: Node, next: Step, { open }: Context): Step {
  const end: Step = (run) => {
    run.commit();
    return next;
  };
  return fenced(compiler.retry(fail, 'fence'), compiler.alone(body, end, end, open));
}

function fenced(retry: number, body: Step): Step {
  return (run) => {
    run.scope = run.push(retry);
    return body;
  };
}

/** A lookaround, which goes on to `yes` if it holds and to `no` if it does not. */
export function look(compiler: Compiler, node: Look, yes: Step, no: Step | undefined, { open }: Context): Step {
  const [onMatch, onFailure] = node.negated ? [no, yes] : [yes, no];
  const end: Step = (run) => {
    run.at = run.read(run.commit(), FRAME.at);
    return onMatch;
  };
  const body = node.behind ? lookbehind(compiler, node.body, end, open) : compiler.alone(node.body, end, end, open);
  return fenced(
    compiler.retry(() => onFailure, 'fence'),
    body,
  );
}

/** Perl matches a lookbehind forwards, from each start that its length allows, the farthest first. */
function lookbehind(compiler: Compiler, node: Node, end: Step, open: number[]): Step {
  const { min, max, early } = widthOf(node);
  const target = (run: Run) => {
    run.deadEnds.doubts++;
    return run.read(run.scope, FRAME.at);
  };
  const body = compiler.alone(
    node,
    (run) => (run.at === target(run) ? end : undefined),
    (run) => (run.at <= target(run) ? end : undefined),
    open,
  );
  const enter = (run: Run, distance: number) => {
    if (distance < Math.min(min, early)) return undefined;
    run.push(retry, distance);
    return body;
  };
  const retry = compiler.retry((run) => {
    run.at = after(run.subject, run.at);
    return enter(run, run.a - 1);
  });
  return (run) => {
    let distance = 0;
    for (; distance < max && run.at > 0; distance++) run.at = before(run.subject, run.at);
    return enter(run, distance);
  };
}

export function conditional(compiler: Compiler, node: Conditional, next: Step, context: Context): Step {
  const [yes, no] = [node.yes, node.no].map((branch) => compiler.compile(branch, next, context));
  const { test } = node;
  if (test.kind === 'look') return look(compiler, test, yes, no, context);
  return (run) => (holds(compiler, run, test) ? yes : no);
}

function holds(compiler: Compiler, run: Run, test: Exclude<Condition, Look>): boolean {
  if (test.kind === 'code') return bool(runCode(run, test, compiler.tree.names));
  run.deadEnds.doubts++;
  if (test.kind === 'captured') return test.groups.some((group) => run.captures.isSet(group));
  const group = calledGroup(run);
  return group !== undefined && (test.groups.length === 0 || test.groups[0] === group);
}
