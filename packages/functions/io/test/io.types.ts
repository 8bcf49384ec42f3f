import { box, tie, tied } from '@perltie/core';
import { type Handle, handle, open, StdHandle, STDOUT, TieHandle } from '@perltie/io';

const fh: Handle = open('<:encoding(latin1)', 'path');
open('>', box(''));
open('>>', box<string>());
// @ts-expect-error: not one of Perl's modes
open('r', 'path');
// @ts-expect-error: the path is an argument of its own
open('< path');
// @ts-expect-error: the file may have ended
fh.readline() satisfies string;
for (const line of fh) line satisfies string;

class Counter extends TieHandle {
  count = 0;
  WRITE(text: string): void {
    this.count += text.length;
  }
}
tied(tie(STDOUT, Counter)).count satisfies number;

class Source {
  constructor(readonly lines: string[]) {}
  READLINE(): string | undefined {
    return this.lines.shift();
  }
}
tie(handle(), Source, ['a']).readline() satisfies string | undefined;

tie(handle(), StdHandle).open('<', 'path');
tie(handle(), StdHandle, '>', 'path').say('text');
// @ts-expect-error: a mode needs a path
tie(handle(), StdHandle, '>');

class Stamped extends StdHandle {
  override PRINT(...items: unknown[]) {
    return super.PRINT('> ', ...items);
  }
  override WRITE(text: string): void {
    super.WRITE(text.toUpperCase());
  }
}
tie(handle(), Stamped, '>', 'path');
