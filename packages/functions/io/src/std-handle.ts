import type { Box } from '@perltie/core';
import { endsWithProcess } from '@perltie/core/internal';
import { caller } from './caller';
import { handle } from './handle';
import { inDialect } from './routed-handle';
import { TieHandle } from './tie-handle';
import type { Handle, Mode } from './types';

/** The plain handle that a StdHandle works on. */
export let fileOf: (handler: StdHandle) => Handle;

/** Perl's Tie::StdHandle: a handler over a real file, for a subclass to change. It takes what `open` takes, or nothing. */
export class StdHandle extends TieHandle {
  readonly #file = handle();

  static {
    fileOf = (handler) => handler.#file;
  }

  constructor(...opening: [] | [mode: Mode, target: string | Box]) {
    super();
    if (opening.length !== 0) this.OPEN(...opening);
  }

  OPEN(mode: Mode, target: string | Box): unknown {
    return this.#inDialect().open(mode, target);
  }

  WRITE(text: string, length = text.length, offset = 0): unknown {
    return this.#file.print(text.slice(offset).slice(0, length));
  }

  READLINE(): string | undefined {
    this.#file.input_record_separator(caller().separator);
    return this.#file.readline();
  }

  READ(length: number): string {
    return this.#inDialect().read(length);
  }

  override GETC(): string | undefined {
    return this.#inDialect().getc();
  }

  EOF(): boolean {
    return this.#file.eof();
  }

  SEEK(position: number, whence: number): unknown {
    return this.#file.seek(position, whence);
  }

  TELL(): number {
    return this.#file.tell();
  }

  BINMODE(layers?: string): unknown {
    return this.#inDialect().binmode(layers);
  }

  FILENO(): number | undefined {
    return this.#file.fileno();
  }

  CLOSE(): unknown {
    return this.#file.close();
  }

  DESTROY(): void {
    if (!endsWithProcess(this)) this.#file.close();
  }

  /** What is buffered is written at exit anyway, and another handler's DESTROY may still print here. */
  get DESTROY_AT_EXIT(): boolean {
    return false;
  }

  #inDialect(): Handle {
    return inDialect(this.#file, caller().dialect);
  }
}
