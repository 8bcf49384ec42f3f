import { type PerltieError, warn } from '@perltie/core';
import { caller } from './caller';
import type { Channel } from './channel';
import { CHARACTERS, type Dialect } from './dialect';
import { node } from './files/host';
import { Glob } from './glob';
import { handle, open } from './handle';
import { DEFAULT_LAYERS, withLayers } from './layers';
import { PlainHandler } from './plain-handler';
import type { Separator } from './reading/record-reader';
import { globOf, inDialect, RoutedHandle } from './routed-handle';
import { STDIN } from './standard';
import type { Handle } from './types';

/** `process.argv` begins with Node and the script. */
const FIRST_ARGUMENT = 2;

/** Reads the files that the command line names, one after another. It takes each out of `process.argv`, as Perl does. */
class ArgumentFiles extends PlainHandler {
  /** The file that is being read, which may be STDIN. */
  #file: Handle | undefined;
  #hasStarted = false;
  #layers = '';
  #dialectOfLayers = CHARACTERS;

  override get channel(): Channel | undefined {
    return this.#file && globOf(this.#file).plain.channel;
  }

  override flush(): void {}

  override readline(separator: Separator): string | undefined {
    for (let file = this.#file ?? this.#openNext(); file; file = this.#openNext()) {
      const own = file.input_record_separator(separator);
      const line = file.readline();
      file.input_record_separator(own);
      if (line !== undefined) return line;
    }
    this.#hasStarted = false;
    return undefined;
  }

  override read(length: number, dialect: Dialect): string {
    for (let file = this.#file ?? this.#openNext(); file; file = this.#openNext()) {
      const text = inDialect(file, dialect).read(length);
      if (text !== '' || !file.eof()) return text;
    }
    return '';
  }

  /** The end of the current file, as in Perl's `close ARGV if eof`. */
  override EOF(): boolean {
    if (!this.#hasStarted) this.#openNext();
    return this.#file?.eof() ?? true;
  }

  override OPEN(...args: Parameters<Handle['open']>): true {
    this.CLOSE();
    const file = inDialect(handle(), caller().dialect);
    file.open(...args);
    this.#file = file;
    this.#hasStarted = true;
    return true;
  }

  override CLOSE(): boolean {
    const file = this.#file;
    this.#file = undefined;
    return file === STDIN || (file?.close() ?? false);
  }

  /** The layers hold for the files to come as well. */
  override BINMODE(layers = ':raw'): true {
    const { dialect } = caller();
    withLayers(DEFAULT_LAYERS, layers, dialect);
    if (this.#file) inDialect(this.#file, dialect).binmode(layers);
    this.#dialectOfLayers = dialect;
    this.#layers += `:${layers}`;
    return true;
  }

  override FILENO(): number | undefined {
    return this.#file?.fileno();
  }

  override SEEK(position: number, whence: number): true {
    (this.#file ?? handle()).seek(position, whence);
    return true;
  }

  override TELL(): number {
    return this.#file?.tell() ?? -1;
  }

  #openNext(): Handle | undefined {
    this.CLOSE();
    const { argv } = node();
    if (!this.#hasStarted && argv.length <= FIRST_ARGUMENT) this.#file = STDIN;
    this.#hasStarted = true;
    while (!this.#file && argv.length > FIRST_ARGUMENT) {
      const [path] = argv.splice(FIRST_ARGUMENT, 1);
      this.#file = path === '-' ? STDIN : openOrWarn(path);
    }
    if (this.#file && this.#layers !== '') inDialect(this.#file, this.#dialectOfLayers).binmode(this.#layers);
    return this.#file;
  }
}

function openOrWarn(path: string): Handle | undefined {
  try {
    return open('<', path);
  } catch (error) {
    warn('WARN_CANNOT_OPEN', (error as PerltieError).message);
    return undefined;
  }
}

/** Perl's `<>`: the lines of the files that the command line names, or of STDIN if it names none. */
export const ARGV: Handle = /* @__PURE__ */ new RoutedHandle(
  /* @__PURE__ */ new Glob(/* @__PURE__ */ new ArgumentFiles()),
);
