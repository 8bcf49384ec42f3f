import type { Encoding } from './encodings/codec';
import type { FileLock } from './files/lock';

/** What an open handle reads and writes, seen as text: a file or a box. */
export interface Medium {
  /** How messages name it. */
  readonly name: string;
  readonly fileno: number;
  /** Whether a position counts bytes, and not the units of a string. */
  readonly holdsBytes: boolean;
  /** A box has none. */
  readonly lock?: FileLock;
  /** Comes before every read, even of text that has been read ahead. It says whether such text must be read again. */
  beforeRead(): boolean;
  /** Comes before every write. */
  beforeWrite(): void;
  /** The next piece of text, which never ends inside a character; `''` at the end. */
  read(): string;
  /** Takes back the last text that `read` gave. */
  unread(text: string): void;
  /** Lets `read` try again, now that the program has been told of the end. */
  forgetEnd?(): void;
  write(text: string): void;
  flush(): void;
  /** How many positions a text takes. */
  measure(text: string): number;
  /** The position after all that has been read or written. */
  tell(): number;
  seek(position: number): void;
  size(): number;
  setEncoding(encoding: Encoding): void;
  close(): void;
}
