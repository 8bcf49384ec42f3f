import type { Encoding } from './encodings/codec';

/** What an open handle reads and writes, seen as text: a file or a box. */
export interface Medium {
  /** How messages name it. */
  readonly name: string;
  readonly fileno: number;
  /** The next piece of text, which never ends inside a character; `''` at the end. */
  read(): string;
  /** Takes back the last text that `read` gave. */
  unread(text: string): void;
  write(text: string): void;
  /** How many positions a text takes. */
  measure(text: string): number;
  /** The position after all that has been read or written. */
  tell(): number;
  seek(position: number): void;
  size(): number;
  setEncoding(encoding: Encoding): void;
  close(): void;
}
