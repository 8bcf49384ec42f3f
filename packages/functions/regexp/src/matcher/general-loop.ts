import { PrefixFilter } from '../prefilter/prefix-filter';
import type { Repeat } from '../syntax/tree';
import { FRAME } from './frame';
import type { Context, Program } from './program';
import { recordDeadEnd, type Run, type Step } from './run';

/** Whether a round of the loop may match at the run's position. */
function roundFilter(program: Program, { body }: Repeat): (run: Run) => boolean {
  let filter: PrefixFilter | undefined;
  return ({ subject, at }) => {
    filter ??= new PrefixFilter({ node: body, rest: undefined }, 2, program.keepsFailedCaptures);
    return filter.passes(subject, at);
  };
}

/** A loop of any body. Each round has a frame, with its count and a mark for the captures. */
export function generalLoop(program: Program, node: Repeat, next: Step, context: Context): Step {
  const { body, min, max, lazy } = node;
  const mayGoRound = roundFilter(program, node);
  const decide = (run: Run, count: number, wasEmpty: boolean) => {
    const isOptional = count >= min;
    const { deadEnds } = run;
    deadEnds.rounds++;
    if (isOptional && (wasEmpty || count >= max)) return next;
    if (deadEnds.isNeeded && !context.behind) {
      const situation = deadEnds.situationOf(loop, count);
      if (deadEnds.has(situation)) return undefined;
      run.push(remember, situation, deadEnds.doubts);
    }
    if (!mayGoRound(run)) return isOptional ? next : undefined;
    if (!lazy || !isOptional) return enter(run, count);
    run.push(oneMore, count);
    return next;
  };
  const enter = (run: Run, count: number) => {
    run.scope = run.push(loop, count, run.captures.mark());
    return round;
  };
  const afterRound: Step = (run) => {
    const frame = run.leave();
    return decide(run, run.read(frame, FRAME.a) + 1, run.read(frame, FRAME.at) === run.at);
  };
  const afterFailedRound: Step = (run) => {
    run.captures.undo(run.b);
    return lazy || run.a < min ? undefined : next;
  };
  const rest = { node: { ...node, min: 0 }, rest: context.rest };
  const round = program.compile(body, afterRound, { ...context, loops: context.loops + 1, rest });
  const loop = program.retry(afterFailedRound, 'round', max === Infinity ? min : max);
  const oneMore = program.retry((run) => enter(run, run.a));
  const remember = program.retry(recordDeadEnd);
  return (run) => decide(run, 0, false);
}

/** `(?:...)?`, which has no rounds to count. Its body is compiled when it is first tried. */
export function optional(program: Program, node: Repeat, next: Step, context: Context): Step {
  const mayGoRound = roundFilter(program, node);
  let body: Step | undefined;
  const enter = (run: Run) => {
    run.push(afterFailure, 0, run.captures.mark());
    return (body ??= program.compile(node.body, next, context));
  };
  const afterFailure = program.retry((run) => {
    run.captures.undo(run.b);
    return node.lazy ? undefined : next;
  });
  const enterLater = program.retry(enter);
  return (run) => {
    if (!mayGoRound(run)) return next;
    if (!node.lazy) return enter(run);
    run.push(enterLater);
    return next;
  };
}
