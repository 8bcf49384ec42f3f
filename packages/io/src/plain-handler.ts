import { sprintf } from '@perltie/builtins';
import { type HandleHandler, PerltieError, show } from '@perltie/core';
import { type Channel, openChannel } from './channel';
import { textOf } from './printing';
import type { Separator } from './reading/record-reader';

/** What a handle does while it is not tied. */
export class PlainHandler implements HandleHandler {
  protected channel: Channel | undefined;

  constructor(channel?: Channel) {
    this.channel = channel;
  }

  write(text: string): true {
    this.opened('print to').write(text);
    return true;
  }

  readline(separator: Separator): string | undefined {
    return this.opened('read from').readline(separator);
  }

  PRINT(...items: unknown[]): true {
    return this.write(textOf(items));
  }

  PRINTF(format: string, ...args: unknown[]): true {
    return this.write(sprintf(format, ...args));
  }

  READ(length: number): string {
    if (!(length >= 0)) throw badArgument('read: the length must be 0 or more', length);
    return this.opened('read from').read(Math.trunc(length));
  }

  GETC(): string | undefined {
    return this.READ(1) || undefined;
  }

  EOF(): boolean {
    return this.channel?.eof() ?? true;
  }

  OPEN(mode: string, target: unknown): true {
    // Closed first, so that nothing buffered lands in a file that the new mode has emptied.
    this.CLOSE();
    this.channel = openChannel(mode, target);
    return true;
  }

  CLOSE(): boolean {
    const { channel } = this;
    this.channel = undefined;
    channel?.medium.close();
    return channel !== undefined;
  }

  BINMODE(layers = ':raw'): true {
    if (typeof layers !== 'string') throw badArgument('binmode: the layers must be a string', layers);
    this.opened('set the layers of').binmode(layers);
    return true;
  }

  FILENO(): number | undefined {
    return this.channel?.medium.fileno;
  }

  SEEK(position: number, whence: number): true {
    if (!Number.isSafeInteger(position)) throw badArgument('seek: the position must be a whole number', position);
    if (![0, 1, 2].includes(whence)) throw badArgument('seek: whence must be 0, 1 or 2', whence);
    this.opened('seek in').seek(position, whence);
    return true;
  }

  TELL(): number {
    return this.channel?.tell() ?? -1;
  }

  protected opened(action: string): Channel {
    if (this.channel) return this.channel;
    throw new PerltieError('EBADF', `Cannot ${action} a handle that is not open`);
  }
}

export function badArgument(rule: string, given: unknown): PerltieError {
  return new PerltieError('ERR_BAD_ARGUMENT', `${rule}; got ${show(given)}`);
}
