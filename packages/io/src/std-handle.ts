import type { Box } from '@perltie/core';
import { handle } from './handle';
import { currentSeparator } from './separator';
import { TieHandle } from './tie-handle';
import type { Mode } from './types';

/** Perl's Tie::StdHandle: a handler over a real file, for a subclass to change. It takes what `open` takes, or nothing. */
export class StdHandle extends TieHandle {
  readonly #file = handle();

  constructor(...opening: [] | [mode: Mode, target: string | Box]) {
    super();
    if (opening.length !== 0) this.OPEN(...opening);
  }

  OPEN(mode: Mode, target: string | Box): unknown {
    return this.#file.open(mode, target);
  }

  WRITE(text: string, length = text.length, offset = 0): unknown {
    return this.#file.print(text.slice(offset).slice(0, length));
  }

  READLINE(): string | undefined {
    this.#file.input_record_separator(currentSeparator());
    return this.#file.readline();
  }

  READ(length: number): string {
    return this.#file.read(length);
  }

  override GETC(): string | undefined {
    return this.#file.getc();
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
    return this.#file.binmode(layers);
  }

  FILENO(): number | undefined {
    return this.#file.fileno();
  }

  CLOSE(): unknown {
    return this.#file.close();
  }

  DESTROY(): void {
    this.#file.close();
  }

  /** What is buffered is written at exit anyway, and another handler's DESTROY may still print here. */
  get DESTROY_AT_EXIT(): boolean {
    return false;
  }
}
