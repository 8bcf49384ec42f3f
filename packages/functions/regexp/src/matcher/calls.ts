import { PerltieError } from '@perltie/core';
import type { Call } from '../syntax/tree';
import { FRAME, NO_SCOPE } from './frame';
import type { Program } from './program';
import type { Run, Step } from './run';

/** `(?1)`. The group sees the caller's captures, and what it captures is forgotten when it returns. */
export function call(program: Program, { group, target }: Call, next: Step): Step {
  const undo: Step = (run) => void run.captures.undo(run.b);
  const retry = program.retry(undo, 'call', group);
  program.returns[retry] = next;
  return (run) => {
    refuseEndlessCall(run, group);
    run.stepsLeft -= run.captures.count;
    run.scope = run.push(retry, ++run.deadEnds.rounds, run.captures.save());
    // Compiled on first use, since the group may well hold this very call.
    return (program.subroutines[group] ??= program.alone(target, returning(program, undo)));
  };
}

function returning(program: Program, undo: Step): Step {
  const reenter = program.retry(undo);
  return (run) => {
    const frame = run.leave();
    run.push(reenter, 0, run.captures.mark());
    run.captures.revert(run.read(frame, FRAME.b));
    return program.returns[run.read(frame, FRAME.retry)];
  };
}

function refuseEndlessCall(run: Run, group: number): void {
  for (let frame = run.scope; frame !== NO_SCOPE; frame = run.read(frame, FRAME.scope)) {
    const { role, detail } = run.retryOf(frame);
    if (role !== 'call') continue;
    if (run.read(frame, FRAME.at) !== run.at) return;
    if (detail === group) {
      const fault = `(?${group}) calls itself at offset ${run.at} without matching anything first`;
      throw new PerltieError('ERR_REGEXP_RECURSION', `qr: Infinite recursion: ${fault}`);
    }
  }
}

/** The group of the innermost call under way. */
export function calledGroup(run: Run): number | undefined {
  for (let frame = run.scope; frame !== NO_SCOPE; frame = run.read(frame, FRAME.scope)) {
    const { role, detail } = run.retryOf(frame);
    if (role === 'call') return detail;
  }
  return undefined;
}
