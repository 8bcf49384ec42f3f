const START_OF_EMPTY_LINE = '\r\x1b[K';

/** A count on one line, which is shown only on a terminal. */
export class Progress {
  readonly #terminal: NodeJS.WriteStream | undefined;

  constructor(stream: NodeJS.WriteStream) {
    this.#terminal = stream.isTTY ? stream : undefined;
  }

  show(count: number): void {
    this.#terminal?.write(START_OF_EMPTY_LINE + (count === 0 ? 'Reading…' : `${count.toLocaleString('en')} keys…`));
  }

  end(): void {
    this.#terminal?.write(START_OF_EMPTY_LINE);
  }
}
