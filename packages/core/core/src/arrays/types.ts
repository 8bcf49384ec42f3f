import type { AnyOf, ElementOf, TiedTo, Untiable } from '../types';

/** What `tie` calls on an array. Each method is needed only by the operations that use it. */
export interface ArrayHandler<V = unknown> extends Untiable {
  readonly TIE_KIND?: 'array';
  FETCH?(index: number): V | undefined;
  STORE?(index: number, value: V): unknown;
  FETCHSIZE?(): number;
  STORESIZE?(size: number): unknown;
  CLEAR?(): unknown;
  /** A hint that the array is about to have this size. No operation needs it. */
  EXTEND?(size: number): unknown;
  EXISTS?(index: number): unknown;
  DELETE?(index: number): unknown;
  /** PUSH and UNSHIFT give the new size. If they give no number, FETCHSIZE is asked for it. */
  PUSH?(...values: V[]): unknown;
  UNSHIFT?(...values: V[]): unknown;
  POP?(): V | undefined;
  SHIFT?(): V | undefined;
  /** Gets the arguments as they were given, and gives the elements that it removed. */
  SPLICE?(offset?: number, length?: number, ...values: V[]): readonly (V | undefined)[] | undefined;
  /** FETCH with no side effect. */
  PEEK?(index: number): V | undefined;
  /** CLEAR and a STORE of each value, as one step that can be refused whole. */
  ASSIGN?(values: readonly V[]): unknown;
}

/** An array handler, whatever its values are. */
export type AnyArrayHandler = AnyOf<ArrayHandler>;

/** An array tied to a handler of type `H`. Its elements are what STORE takes and FETCH gives. */
export type TiedArray<H> = ElementOf<H>[] & TiedTo<H>;
