import { edgeOf } from '../analysis/edges';
import { asSet } from '../analysis/openings';
import { hasEffect } from '../analysis/prefix';
import { widthOf } from '../analysis/width';
import { PrefixFilter } from '../prefilter/prefix-filter';
import { contains, isCapture, type Node, type Repeat } from '../syntax/tree';
import { CharSet } from '../unicode/char-set';
import { before } from '../unicode/utf16';
import { rowScanOf, type Scan } from './atoms';
import { clusterLoop } from './cluster-loop';
import { FRAME } from './frame';
import { generalLoop, optional } from './general-loop';
import type { Context, Program } from './program';
import type { Run, Step } from './run';
import { SetLoop } from './set-loop';
import { SetReader } from './set-reader';

/** A shorter run is read again in less time than its dead ends are looked up. */
const LONG_RUN = 12;

/**
 * Perl has two kinds of loop, and their captures differ. After `(?:(a)?b)+` on "abb", `$1` is unset; with
 * `(a|bc)?` in its place, it is "a". So the choice between them here is Perl's.
 */
export function repeat(program: Program, node: Repeat, next: Step, context: Context): Step {
  if (node.body.kind === 'cluster' && !program.keepsFailedCaptures) return clusterLoop(program, node, next, context);
  const [group, body] = node.body.kind === 'capture' ? [node.body.group, node.body.body] : [0, node.body];
  const { min, max, early } = widthOf(body);
  const isFixed = min === max && min > 0 && early === Infinity && !contains(body, needsGeneralLoop);
  if (!isFixed) return (node.min === 0 && node.max === 1 ? optional : generalLoop)(program, node, next, context);
  const set = min === 1 && node.body.kind === 'text' ? CharSet.union(edgeOf(body, 'first')) : asSet(node.body);
  const fixed = set
    ? new SetLoop(program, set, node, next, context).enter
    : fixedLoop(program, { ...node, body }, group, next, context);
  // Without the dead ends of a general loop, `(?:ab)+X` would read the same run once for each place in it, and so would
  // the inner loop of `(.+?)+X`. Other loops of single characters remember for themselves.
  const gains = set ? context.loops > 0 && node.lazy : context.loops > 0 || !program.tree.kinds.has('backref');
  const capturesAlike = group === 0 || node.min > 0;
  if (!gains || !capturesAlike || node.max !== Infinity || contains(body, leavesTrace)) return fixed;
  let general: Step | undefined;
  const reader = set && new SetReader(set);
  const isLong = (run: Run) => !reader || reader.reach(run, run.at, run.at + LONG_RUN) >= run.at + LONG_RUN;
  return (run) => {
    if (!run.deadEnds.isNeeded || !isLong(run)) return fixed(run);
    return (general ??= generalLoop(program, node, next, context));
  };
}

const isCharacters = (node: Node) => node.kind === 'set' || node.kind === 'text';
/** Backing off in a fixed loop does not undo a `\K`, as it would in a general one. */
const leavesTrace = (node: Node) => hasEffect(node) || node.kind === 'keep';
const needsGeneralLoop = (node: Node) => isCapture(node) || node.kind === 'code';

/** A loop whose body has one width and matches in one way. It needs no frame for each round, and sets `group` last. */
function fixedLoop(program: Program, node: Repeat, group: number, next: Step, { rest }: Context): Step {
  const { body, min, max, lazy } = node;
  const width = widthOf(body).min;
  let filter: PrefixFilter | undefined;

  /** Goes on after `count` rounds, leaving a way to try another count. */
  const proceed = (run: Run, count: number) => {
    const { captures, subject, at } = run;
    if (count < min) return undefined;
    run.deadEnds.rounds++;
    if (group > 0 || (lazy ? count < max : count > min)) run.push(recount, count, captures.highest);
    if (group > 0 && count > 0) captures.close(group, at, before(subject, at, width));
    else if (group > 0) captures.unset(group);
    return next;
  };
  const recount = program.retry((run) => {
    if (group > 0 || !isCharacters(body)) run.captures.unwind(run.b);
    if (lazy) return run.a < max ? advance(run, run.a, run.a + 1) : undefined;
    return backOff(run, run.a);
  });
  /** Gives back rounds until what follows may match. The fewest rounds are always tried, since that sets `group`. */
  const backOff = (run: Run, from: number) => {
    const { subject } = run;
    filter ??= new PrefixFilter(rest, 2, program.keepsFailedCaptures);
    let count = from - 1;
    let at = before(subject, run.at, width);
    for (; count > min && !filter.passes(subject, at); count--) at = before(subject, at, width);
    run.at = at;
    run.stepsLeft -= from - count - 1;
    run.deadEnds.rounds += from - count - 1;
    return proceed(run, count);
  };
  const stop = (run: Run, count: number, goal: number) => (lazy && count < goal ? undefined : proceed(run, count));
  const scan = rowScanOf(body);
  const advance = scan ? scanning(scan, stop) : stepping(program, body, stop);
  const goal = Math.min(lazy ? min : max, 2 ** 30);
  return (run) => advance(run, 0, goal);
}

/** Goes from `count` rounds towards `goal`. */
type Advance = (run: Run, count: number, goal: number) => Step | undefined;

function scanning(scan: Scan, stop: Advance): Advance {
  return (run, from, goal) => {
    const { subject } = run;
    let { at } = run;
    let count = from;
    for (let end; count < goal && (end = scan(subject, at)) >= 0; count++) at = end;
    run.stepsLeft -= count - from;
    run.at = at;
    return stop(run, count, goal);
  };
}

function stepping(program: Program, body: Node, stop: Advance): Advance {
  const retry = program.retry((run) => stop(run, run.a, run.b), 'fence');
  const advance: Advance = (run, count, goal) => {
    if (count === goal) return stop(run, count, goal);
    run.scope = run.push(retry, count, goal);
    return round;
  };
  const round = program.alone(body, (run) => {
    const frame = run.commit();
    return advance(run, run.read(frame, FRAME.a) + 1, run.read(frame, FRAME.b));
  });
  return advance;
}
