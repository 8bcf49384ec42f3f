import { type HandleHandler, having } from '@perltie/core';
import { caller } from './caller';
import { textOf } from './printing';

/** Perl's Tie::Handle: a base class that makes PRINT and PRINTF from your WRITE, and GETC from your READ. */
export class TieHandle {
  PRINT(...items: unknown[]): unknown {
    return write(this, textOf(items));
  }

  PRINTF(format: string, ...args: unknown[]): unknown {
    return write(this, caller().dialect.format(format, args));
  }

  GETC(): string | null | undefined {
    return having<HandleHandler, 'READ'>(this, 'READ').READ(1) || undefined;
  }
}

function write(handler: HandleHandler, text: string): unknown {
  const answer = having(handler, 'WRITE').WRITE(text, text.length, 0);
  // A WRITE that gives the count has not failed when it had nothing to write.
  return answer === 0 && text === '' ? true : answer;
}
