import { BYTE_ORDER_MARK, type Encoding } from '../encodings/codec';
import type { Medium } from '../medium';
import type { Descriptor } from './descriptor';
import { FileLock } from './lock';
import { TextInput } from './text-input';
import { TextOutput } from './text-output';

/** A file, a pipe or a terminal, as text. A position is a count of bytes. */
export class FileMedium implements Medium {
  readonly name: string;
  readonly fileno: number;
  readonly holdsBytes = true;
  readonly lock: FileLock;
  readonly #descriptor: Descriptor;
  readonly #input: TextInput;
  readonly #output: TextOutput;
  #isWriting = false;
  #owesMark = false;
  /** Whether the position is known to be the end, so that a write changes nothing that others have read. */
  #isAtEnd: boolean;

  constructor(descriptor: Descriptor, isEmpty = false) {
    this.name = descriptor.name;
    this.fileno = descriptor.fd;
    this.lock = new FileLock(descriptor);
    this.#descriptor = descriptor;
    this.#isAtEnd = isEmpty;
    this.#input = new TextInput(descriptor);
    this.#output = new TextOutput(descriptor);
  }

  beforeRead(): boolean {
    const change = this.#descriptor.use.beforeRead();
    if (change === 'nothing') return false;
    this.#isAtEnd = false;
    return change === 'changed' && this.#descriptor.canReread;
  }

  beforeWrite(): void {
    const { use, appends } = this.#descriptor;
    if (this.#isAtEnd) this.beforeRead();
    use.beforeWrite(appends || this.#isAtEnd);
  }

  read(): string {
    this.#stopWriting();
    return this.#input.read();
  }

  unread(text: string): void {
    this.#input.unread(text);
  }

  forgetEnd(): void {
    this.#descriptor.forgetEnd();
  }

  write(text: string): void {
    if (!this.#isWriting) this.#startWriting();
    this.#output.write(text);
  }

  flush(): void {
    this.#output.flushOrDrop();
  }

  measure(text: string): number {
    return this.#input.codec.measure(text);
  }

  tell(): number {
    this.#stopWriting();
    return this.#input.tell();
  }

  seek(position: number): void {
    this.#stopWriting();
    this.#input.seek(position);
    this.#isAtEnd = false;
  }

  size(): number {
    this.flush();
    return this.#descriptor.size();
  }

  setEncoding(encoding: Encoding): void {
    this.#stopWriting();
    this.#input.setEncoding(encoding);
    const codec = 'detect' in encoding ? encoding.forWriting : encoding;
    if (codec) this.#output.codec = codec;
    this.#owesMark = 'detect' in encoding;
  }

  close(): void {
    try {
      this.#output.close();
    } finally {
      this.#unlockAndClose();
    }
  }

  #unlockAndClose(): void {
    try {
      this.lock.beforeClose();
    } finally {
      this.#descriptor.close();
    }
  }

  #startWriting(): void {
    this.#input.settle();
    this.#isWriting = true;
    if (this.#owesMark) this.#output.write(BYTE_ORDER_MARK);
    this.#owesMark = false;
  }

  #stopWriting(): void {
    if (!this.#isWriting) return;
    this.#isWriting = false;
    this.flush();
    const descriptor = this.#descriptor;
    // In a file that is appended to, the position after a write is the end, wherever a seek had put it.
    if (descriptor.appends && descriptor.canSeek) descriptor.seek(descriptor.size());
  }
}
