import type { Box } from '@perltie/core';
import { CHARACTERS, type Dialect } from './dialect';
import { Glob } from './glob';
import { RoutedHandle } from './routed-handle';
import type { Handle, Mode } from './types';

export function newHandle(dialect: Dialect): Handle {
  return new RoutedHandle(new Glob(), dialect);
}

/** A handle that is not open, like Perl's `*FH`, to give to `tie`. */
export function handle(): Handle {
  return newHandle(CHARACTERS);
}

/** `open my $fh, $mode, $path or die`. A box in place of the path is Perl's `\$text`. */
export function open(mode: Mode, target: string | Box): Handle {
  const opened = handle();
  opened.open(mode, target);
  return opened;
}
