import { entries, nameOf, PerltieError, show, tie, tied, untie } from '@perltie/core';
import { fastCheck } from './fast-check';
import { Model, Violation } from './model';
import { type CheckOptions, readOptions, type Settings } from './options';
import { sequences } from './sequences';
import type { Step } from './steps';
import { type Call, Traced } from './traced';

interface Failure {
  handler: string;
  /** The steps that ran, the last being the one that went wrong. */
  steps: Step[];
  error: unknown;
}

/**
 * Runs the hash laws on a handler. `make` returns a newly tied hash, the same each time. If a law breaks, this throws
 * ERR_BROKEN_LAW with the shortest sequence found that breaks it, as code to paste into a test.
 */
export function checkHandler(make: () => object, options?: CheckOptions): void {
  const settings = readOptions(options);
  const fc = fastCheck();
  const attempt = (steps: Step[]) => withHash(make, (hash) => firstFailure(bounded(hash, settings), steps, settings));
  // Shrinking starts on real failures only: a `make` that throws is reported as itself.
  attempt([]);
  const { counterexample } = fc.check(
    fc.property(sequences(settings), (steps) => !attempt(steps)),
    { numRuns: settings.runs, seed: settings.seed },
  );
  if (!counterexample) return;
  const failure = attempt(counterexample[0]);
  if (!failure) {
    throw new PerltieError('ERR_BROKEN_LAW', 'checkHandler: a sequence failed once and then passed: is state shared?');
  }
  throw report(shortest(failure, attempt));
}

function withHash<R>(make: () => object, use: (hash: object) => R): R {
  const hash = typeof make === 'function' ? make() : undefined;
  if (!hash || !tied(hash)) {
    const got = show(hash ?? make);
    throw new PerltieError('ERR_NOT_TIED', `checkHandler takes a function that returns a tied hash; got ${got}`);
  }
  try {
    return use(hash);
  } finally {
    untie(hash);
  }
}

/** The same handler, stopped if it gives new keys for ever. Only a read-only hash can hold more than was stored. */
function bounded(hash: object, { readonly }: Settings): object {
  const most = readonly ? 1_000_000 : 1000;
  let given = 0;
  const count = ({ method }: Call) => {
    if (method === 'FIRSTKEY') given = 0;
    if (method === 'NEXTKEY' && ++given > most) throw new Violation(`NEXTKEY is still giving keys after ${most}`);
  };
  return tie({}, Traced, count, { TIEHASH: () => tied(hash)! });
}

function firstFailure(hash: object, steps: Step[], settings: Settings): Failure | undefined {
  const model = new Model(settings);
  const ran: Step[] = [];
  try {
    if (settings.readonly) for (const [key, value] of entries(hash)) model.store(key, value);
    for (const step of steps) {
      ran.push(step);
      if (settings.readonly && step.writes) tryWrite(hash, step, settings);
      else step.run(hash, model);
    }
  } catch (error) {
    return { handler: nameOf(tied(hash)!), steps: ran, error };
  }
  return undefined;
}

/** A write to a read-only hash may throw or be ignored. Later steps show whether it had an effect. */
function tryWrite(hash: object, step: Step, settings: Settings): void {
  const scratch = new Model(settings);
  for (const [key, value] of entries(hash)) scratch.store(key, value);
  try {
    step.run(hash, scratch);
  } catch {
    // The refusal may have come in the middle of an `each` loop, which listing resets.
    entries(hash);
  }
}

/** Drops every step that the failure can do without. */
function shortest(failure: Failure, attempt: (steps: Step[]) => Failure | undefined): Failure {
  for (let index = 0; index < failure.steps.length; index++) {
    const shorter = attempt(failure.steps.toSpliced(index, 1));
    if (shorter) return shortest(shorter, attempt);
  }
  return failure;
}

function report({ handler, steps, error }: Failure): PerltieError {
  const fault = (error instanceof Violation ? error.message : `throws ${String(error)}`).replaceAll('\n', ' ');
  const lines = ['const h = make();', ...steps.map((step) => step.source)];
  const message = `${handler} breaks a hash law:\n\n${lines.join('\n')} // ${fault}\n`;
  return new PerltieError('ERR_BROKEN_LAW', message, error instanceof Violation ? undefined : { cause: error });
}
