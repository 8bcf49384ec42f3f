import type { Arbitrary } from 'fast-check';
import { fastCheck } from './fast-check';
import type { Choices, Settings } from './options';

/** One line of a test. */
export interface Step<Model> {
  /** The line as a user would write it. */
  source: string;
  /** Whether it changes the variable. */
  writes?: boolean;
  /** Does it, and tells the model what changed and what was answered. */
  run(variable: object, model: Model): void;
}

/** What is asked of one kind of variable. A model knows what the variable should hold. */
export interface Laws<Model> {
  /** As in "breaks a hash law". */
  noun: string;
  /** The variable's name in the steps' source. */
  name: string;
  sequences(settings: Settings): Arbitrary<Step<Model>[]>;
  emptyModel(settings: Settings): Model;
  /** A model of what the variable holds now. */
  modelOf(variable: object, settings: Settings): Model;
  /** The variable to run the steps on, if a faulty handler could keep a step from ever ending. */
  bounded?(variable: object, settings: Settings): object;
}

/** A broken law, in words. */
export class Violation extends Error {}

/** A key or a value as source code. */
export function code(value: unknown): string {
  return fastCheck().stringify(value);
}

export function oneOf<T>(choices: Choices<T>): Arbitrary<T> {
  return 'generate' in choices ? (choices as Arbitrary<T>) : fastCheck().constantFrom(...choices);
}
