import type { TiedTo, Untiable } from '../types';

declare const boxed: unique symbol;

/** What `tieScalar` and `tieProperty` call. */
export interface ScalarHandler<V = unknown> extends Untiable {
  readonly TIE_KIND?: 'scalar';
  FETCH?(): V;
  STORE?(value: V): unknown;
  /** FETCH with no side effect. */
  PEEK?(): V;
}

/** A scalar handler, whatever its values are. */
export interface AnyScalarHandler extends Omit<ScalarHandler, 'STORE'> {
  STORE?(value: never): unknown;
}

/** A scalar variable that can be passed around: Perl's `\$x`. */
export declare class Box<V = unknown> {
  value: V;
  get [boxed](): true;
  /** A box reads as its value in a template string. */
  toString(): string;
}

/** The value of a scalar tied to a handler of type `H`. */
export type ScalarOf<H> = H extends { FETCH(): infer V } ? V : H extends { STORE(value: infer V): unknown } ? V : never;

/** A box tied to a handler of type `H`. */
export type TiedBox<H> = Box<ScalarOf<H>> & TiedTo<H>;
