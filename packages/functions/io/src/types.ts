/// <reference lib="esnext.disposable" preserve="true" />

import type { Box } from '@perltie/core';

export type Sign = '<' | '>' | '>>' | '+<' | '+>' | '+>>';

/** How to open a file, with any layers: `'<'`, `'>>:raw'`, `'<:encoding(latin1):crlf'`. */
export type Mode = Sign | `${Sign}:${string}` | `${Sign} :${string}`;

/** A file handle, plain or tied. A plain one throws when it fails, so only a tied one gives `false` for a failure. */
export interface Handle extends Iterable<string>, Disposable {
  readonly [Symbol.toStringTag]: 'Handle';
  /** `print $fh @items`. Each item is converted with `str`. */
  print(...items: unknown[]): boolean;
  /** `say $fh @items`: `print`, and a newline. */
  say(...items: unknown[]): boolean;
  /** `printf $fh $format, @args`. */
  printf(format: string, ...args: unknown[]): boolean;
  /** `$fh->flush`: writes what is buffered. */
  flush(): boolean;
  /** `$| = 1` for this handle: flushes it now and after each print. A false argument ends that. It gives the old setting. */
  autoflush(on?: boolean | number): boolean;
  /** `<$fh>`: the next line with its line end, or `undefined` at the end. */
  readline(): string | undefined;
  /** `$.` for this handle: how many lines have been read. Given a number, it sets that, and returns the old one. */
  input_line_number(number?: number): number;
  /**
   * `$/` for this handle. Given an argument, it sets that, and returns the old one: `''` reads paragraphs, and
   * `undefined` the rest of the file.
   */
  input_record_separator(separator?: string | null): string | undefined;
  /** The next character, or `undefined` at the end. */
  getc(): string | undefined;
  /** The next `length` characters; fewer near the end, and `''` at it. */
  read(length: number): string;
  /** Whether there is nothing more to read. */
  eof(): boolean;
  /** Moves to a position from the start (`whence` is 0, the default), from here (1) or from the end (2). */
  seek(position: number, whence?: number): boolean;
  /** The position, in bytes for a file; -1 if the handle is not open. */
  tell(): number;
  /** Adds layers, such as `':crlf'`. With none, it is `':raw'`. */
  binmode(layers?: string): boolean;
  /** The file descriptor: -1 for a box, and `undefined` if the handle is not open. */
  fileno(): number | undefined;
  /** `open FH, $mode, $path`: closes this handle, and opens it again on something else. */
  open(mode: Mode, target: string | Box): boolean;
  /** Writes what is buffered, and closes the handle. It gives `false` if the handle was not open. */
  close(): boolean;
}
