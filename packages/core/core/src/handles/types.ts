import type { AnyOf, Untiable } from '../types';

/** A handle of `perltie/io`, as far as `tie` needs to know it. */
export interface HandleVariable {
  readonly [Symbol.toStringTag]: 'Handle';
}

/** What `tie` calls on a handle. Each method is needed only by the operations that use it. */
export interface HandleHandler extends Untiable {
  readonly TIE_KIND?: 'handle';
  PRINT?(...items: unknown[]): unknown;
  PRINTF?(format: string, ...args: unknown[]): unknown;
  WRITE?(text: string, length?: number, offset?: number): unknown;
  /** The next line, or `undefined` at the end. */
  READLINE?(): string | null | undefined;
  /** At most `length` characters. */
  READ?(length: number): string | null | undefined;
  GETC?(): string | null | undefined;
  EOF?(which?: number): unknown;
  CLOSE?(): unknown;
  OPEN?(mode: string, target: unknown): unknown;
  BINMODE?(layers?: string): unknown;
  FILENO?(): number | null | undefined;
  SEEK?(position: number, whence: number): unknown;
  TELL?(): number;
}

/** A handle's handler, whatever its methods take. */
export type AnyHandleHandler = AnyOf<HandleHandler>;
