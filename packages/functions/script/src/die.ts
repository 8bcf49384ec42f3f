import { isBox, isReference, PerltieError, str } from '@perltie/core';
import { STDERR } from '@perltie/io';
import { flattened } from '@perltie/io/internal';
import { mended } from '@perltie/text/internal';
import { ERRNO } from './errno';
import { placeOfCall } from './place';

/** What `die` throws. In a string it is its text, as `$@` is. */
class Death extends PerltieError {
  /** The status that the process ends with if nothing catches it. */
  readonly #status = ERRNO.valueOf() || 255;

  constructor(text: string) {
    super('ERR_DIED', text);
  }

  override toString(): string {
    return this.message;
  }

  /** Node calls this before it reports an uncaught error, so every other error is still reported as usual. */
  static onUncaught(this: void, error: unknown): void {
    const isHandled = process.listenerCount('uncaughtException') > 0 || process.hasUncaughtExceptionCaptureCallback();
    if (isHandled || !(error instanceof Death)) return;
    try {
      STDERR.print(error.message);
    } finally {
      process.exit(error.#status);
    }
  }
}

let isWatching = false;

/**
 * Perl's `die`: throws an Error with this text, and ` at FILE line N.` unless it ends in a newline. If nothing catches
 * it, the process prints only the text, and exits with ERRNO or 255. An object by itself is thrown as it is.
 */
export function die(...items: unknown[]): never {
  if (items.length === 1 && isException(items[0])) throw items[0];
  if (!isWatching) process.on('uncaughtExceptionMonitor', Death.onUncaught);
  isWatching = true;
  throw new Death(messageOf(items, 'Died', die));
}

/** Perl's `warn`: prints the text to STDERR, and ` at FILE line N.` unless it ends in a newline. */
export function warn(...items: unknown[]): true {
  STDERR.print(messageOf(items, "Warning: something's wrong", warn));
  return true;
}

function isException(item: unknown): boolean {
  return isReference(item) && item !== ERRNO && !Array.isArray(item) && !isBox(item);
}

function messageOf(items: unknown[], otherwise: string, callee: typeof die | typeof warn): string {
  const text = mended(flattened(items).map(str).join('')) || otherwise;
  return text.endsWith('\n') ? text : `${text}${placeOfCall(callee)}\n`;
}
