import { kindOf, nameOf, PerltieError, show, tied, untie } from '@perltie/core';
import { ARRAY_LAWS } from './array-laws';
import { fastCheck } from './fast-check';
import { HASH_LAWS } from './hash-laws';
import { type Laws, type Step, Violation } from './laws';
import { type CheckOptions, readOptions, type Settings } from './options';

interface Failure<Model> {
  handler: string;
  /** The steps that ran, the last being the one that went wrong. */
  steps: Step<Model>[];
  error: unknown;
}

type Attempt<Model> = (steps: Step<Model>[]) => Failure<Model> | undefined;

/**
 * Runs the laws of hashes, or of arrays, on a handler. `make` returns a newly tied variable, the same each time. If a
 * law breaks, this throws ERR_BROKEN_LAW with the shortest sequence found that breaks it, as code to paste into a test.
 */
export function checkHandler(make: () => object, options?: CheckOptions): void {
  const settings = readOptions(options);
  // This also comes before any shrinking, so that a `make` that throws is reported as itself.
  if (withVariable(make, Array.isArray)) check(ARRAY_LAWS, make, settings);
  else check(HASH_LAWS, make, settings);
}

function check<Model>(laws: Laws<Model>, make: () => object, settings: Settings): void {
  const fc = fastCheck();
  const attempt: Attempt<Model> = (steps) =>
    withVariable(make, (made) => firstFailure(laws, laws.bounded?.(made, settings) ?? made, steps, settings));
  const { counterexample } = fc.check(
    fc.property(laws.sequences(settings), (steps) => !attempt(steps)),
    { numRuns: settings.runs, seed: settings.seed },
  );
  if (!counterexample) return;
  const failure = attempt(counterexample[0]);
  if (!failure) {
    throw new PerltieError('ERR_BROKEN_LAW', 'checkHandler: a sequence failed once and then passed: is state shared?');
  }
  throw report(laws, shortest(failure, attempt));
}

function withVariable<R>(make: () => object, use: (variable: object) => R): R {
  const variable = typeof make === 'function' ? make() : undefined;
  const kind = kindOf(variable);
  if (!variable || !tied(variable) || (kind !== 'hash' && kind !== 'array')) {
    const got = show(variable ?? make);
    throw new PerltieError(
      'ERR_NOT_TIED',
      `checkHandler takes a function that returns a tied hash or array; got ${got}`,
    );
  }
  try {
    return use(variable);
  } finally {
    untie(variable);
  }
}

function firstFailure<Model>(
  laws: Laws<Model>,
  variable: object,
  steps: Step<Model>[],
  settings: Settings,
): Failure<Model> | undefined {
  const ran: Step<Model>[] = [];
  try {
    const model = settings.readonly ? laws.modelOf(variable, settings) : laws.emptyModel(settings);
    for (const step of steps) {
      ran.push(step);
      if (settings.readonly && step.writes) tryWrite(laws, variable, step, settings);
      else step.run(variable, model);
    }
  } catch (error) {
    return { handler: nameOf(tied(variable)!), steps: ran, error };
  }
  return undefined;
}

/** A write to a read-only variable may throw or be ignored. Later steps show whether it had an effect. */
function tryWrite<Model>(laws: Laws<Model>, variable: object, step: Step<Model>, settings: Settings): void {
  const scratch = laws.modelOf(variable, settings);
  try {
    step.run(variable, scratch);
  } catch {
    // The refusal may have come in the middle of an `each` loop, which listing resets.
    laws.modelOf(variable, settings);
  }
}

/** Drops every step that the failure can do without. */
function shortest<Model>(failure: Failure<Model>, attempt: Attempt<Model>): Failure<Model> {
  for (let index = 0; index < failure.steps.length; index++) {
    const shorter = attempt(failure.steps.toSpliced(index, 1));
    if (shorter) return shortest(shorter, attempt);
  }
  return failure;
}

function report<Model>({ noun, name }: Laws<Model>, { handler, steps, error }: Failure<Model>): PerltieError {
  const fault = (error instanceof Violation ? error.message : `throws ${String(error)}`).replaceAll('\n', ' ');
  const lines = [`const ${name} = make();`, ...steps.map((step) => step.source)];
  const message = `${handler} breaks ${noun} law:\n\n${lines.join('\n')} // ${fault}\n`;
  return new PerltieError('ERR_BROKEN_LAW', message, error instanceof Violation ? undefined : { cause: error });
}
