import { type HandleHandler, PerltieError } from '@perltie/core';
import { badArgument } from '@perltie/core/internal';
import { caller } from './caller';
import { type Channel, openChannel } from './channel';
import type { Dialect } from './dialect';
import type { Separator } from './reading/record-reader';

/** What a handle does while it is not tied. */
export class PlainHandler implements HandleHandler {
  #channel: Channel | undefined;

  constructor(channel?: Channel) {
    this.#channel = channel;
  }

  get channel(): Channel | undefined {
    return this.#channel;
  }

  write(text: string): true {
    this.#opened('print to').write(text);
    return true;
  }

  readline(separator: Separator): string | undefined {
    return this.#opened('read from').readline(separator);
  }

  flush(): void {
    this.#opened('flush').medium.flush();
  }

  read(length: number, dialect: Dialect): string {
    if (!(length >= 0)) throw badArgument('read: the length must be 0 or more', length);
    return this.#opened('read from').read(Math.trunc(length), dialect);
  }

  EOF(): boolean {
    return this.#channel?.eof() ?? true;
  }

  OPEN(mode: string, target: unknown): true {
    // Closed first, so that nothing buffered lands in a file that the new mode has emptied.
    this.CLOSE();
    this.#channel = openChannel(mode, target, caller().dialect);
    return true;
  }

  CLOSE(): boolean {
    const channel = this.#channel;
    this.#channel = undefined;
    channel?.close();
    return channel !== undefined;
  }

  BINMODE(layers = ':raw'): true {
    if (typeof layers !== 'string') throw badArgument('binmode: the layers must be a string', layers);
    this.#opened('set the layers of').binmode(layers, caller().dialect);
    return true;
  }

  FILENO(): number | undefined {
    return this.#channel?.medium.fileno;
  }

  SEEK(position: number, whence: number): true {
    if (!Number.isSafeInteger(position)) throw badArgument('seek: the position must be a whole number', position);
    if (![0, 1, 2].includes(whence)) throw badArgument('seek: whence must be 0, 1 or 2', whence);
    this.#opened('seek in').seek(position, whence);
    return true;
  }

  TELL(): number {
    return this.#channel?.tell() ?? -1;
  }

  #opened(action: string): Channel {
    if (this.#channel) return this.#channel;
    throw new PerltieError('EBADF', `Cannot ${action} a handle that is not open`);
  }
}
