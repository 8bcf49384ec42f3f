import { bool } from '@perltie/core';
import { asSet } from '../analysis/openings';
import { widthOf } from '../analysis/width';
import type { Capture, Condition, Conditional, Look, Node } from '../syntax/tree';
import { after, before } from '../unicode/utf16';
import { runCode } from './atoms';
import { calledGroup } from './calls';
import { FRAME } from './frame';
import type { Context, Program } from './program';
import type { Run, Step } from './run';
import { SetLoop } from './set-loop';

export const fail: Step = () => undefined;

export function capture(program: Program, { group, body }: Capture, next: Step, context: Context): Step {
  const close: Step = (run) => {
    run.captures.close(group, run.at);
    return next;
  };
  const rest = program.keepsFailedCaptures ? undefined : context.rest;
  const inside = program.compile(body, close, { ...context, open: [group, ...context.open], rest });
  return (run) => {
    run.captures.open(group, run.at);
    return inside;
  };
}

export function atomic(program: Program, body: Node, next: Step, context: Context): Step {
  const set = body.kind === 'repeat' && !body.lazy && asSet(body.body);
  if (set) return new SetLoop(program, set, body, next, context).possess;
  const end: Step = (run) => {
    run.commit();
    return next;
  };
  return fenced(program.retry(fail, 'fence'), program.alone(body, end, { ...context, accept: end }));
}

/** Puts a fence before the body. A body that matches discards its alternatives back to the fence. */
function fenced(retry: number, body: Step): Step {
  return (run) => {
    run.scope = run.push(retry);
    return body;
  };
}

/** A lookaround, which goes on to `yes` if it holds and to `no` if it does not. */
export function look(program: Program, node: Look, yes: Step, no: Step | undefined, context: Context): Step {
  const [onMatch, onFailure] = node.negated ? [no, yes] : [yes, no];
  const end: Step = (run) => {
    run.at = run.read(run.commit(), FRAME.at);
    return onMatch;
  };
  const { open } = context;
  const body = node.behind ? lookbehind(program, node.body, end, open) : program.alone(node.body, end, { open });
  const retry = program.retry(() => onFailure, 'fence');
  return fenced(retry, body);
}

/** Perl matches a lookbehind forwards, from each start that its length allows, the farthest first. */
function lookbehind(program: Program, node: Node, end: Step, open: number[]): Step {
  const { min, max, early } = widthOf(node);
  const target = (run: Run) => run.read(run.scope, FRAME.at);
  const accept: Step = (run) => (run.at <= target(run) ? end : undefined);
  const body = program.alone(node, (run) => (run.at === target(run) ? end : undefined), { accept, open, behind: true });
  const enter = (run: Run, distance: number) => {
    if (distance < Math.min(min, early)) return undefined;
    run.push(retry, distance);
    return body;
  };
  const retry = program.retry((run) => {
    run.at = after(run.subject, run.at);
    return enter(run, run.a - 1);
  });
  return (run) => {
    let distance = 0;
    for (; distance < max && run.at > 0; distance++) run.at = before(run.subject, run.at);
    return enter(run, distance);
  };
}

export function conditional(program: Program, node: Conditional, next: Step, context: Context): Step {
  const [yes, no] = [node.yes, node.no].map((branch) => program.compile(branch, next, context));
  const { test } = node;
  if (test.kind === 'look') return look(program, test, yes, no, context);
  return (run) => (holds(program, run, test) ? yes : no);
}

function holds(program: Program, run: Run, test: Exclude<Condition, Look>): boolean {
  if (test.kind === 'code') return bool(runCode(run, test, program.tree.names));
  run.deadEnds.doubts++;
  if (test.kind === 'captured') return run.captures.firstSet(test.groups) >= 0;
  const group = calledGroup(run);
  return group !== undefined && (test.groups.length === 0 || test.groups[0] === group);
}
