import type { Verb } from '../syntax/tree';
import { fail } from './groups';
import type { Context, Program } from './program';
import type { Run, Step } from './run';

/** `\K` */
export function keep(program: Program, next: Step): Step {
  const retry = program.retry((run) => void (run.kept = run.a));
  return (run) => {
    run.push(retry, run.kept);
    run.kept = run.at;
    return next;
  };
}

export function verb(program: Program, { verb, name }: Verb, next: Step, context: Context): Step {
  /** A verb that lets the match through, and cuts when it comes back. */
  const cutting = (cut: Run['cut'], skipTo?: (run: Run) => number | undefined): Step => {
    const retry = program.retry((run) => {
      run.deadEnds.doubts++;
      run.cut = cut;
      run.skipTo = Math.max(run.skipTo, run.a);
      return undefined;
    });
    return (run) => {
      const place = skipTo ? skipTo(run) : 0;
      if (place !== undefined) run.push(retry, place);
      return next;
    };
  };
  switch (verb) {
    case 'FAIL':
      return fail;
    case 'ACCEPT':
      return accept(context);
    case 'MARK':
      return mark(program, name!, next);
    case 'PRUNE':
      return cutting('attempt');
    case 'THEN':
      return cutting('branch');
    case 'SKIP':
      return cutting('attempt', (run) => (name === undefined ? run.at : markNamed(run, name)));
    case 'COMMIT': {
      const prune = cutting('attempt');
      // Merely passing it rules out any later attempt.
      return (run) => {
        run.skipTo = run.subject.length + 1;
        return prune;
      };
    }
  }
}

function accept({ accept, open, loops }: Context): Step {
  return (run) => {
    for (const group of open) run.captures.close(group, run.at);
    for (let count = 0; count < loops; count++) run.leave();
    return accept;
  };
}

function mark(program: Program, name: string, next: Step): Step {
  const retry = program.retry((run) => void (run.marks.length = run.a));
  return (run) => {
    run.push(retry, run.marks.length);
    run.marks.push({ name, at: run.at });
    return next;
  };
}

function markNamed(run: Run, name: string): number | undefined {
  const index = run.marks.findLastIndex((mark) => mark.name === name);
  run.deadEnds.doubts++;
  run.stepsLeft -= run.marks.length - index;
  return run.marks[index]?.at;
}
