import type { Box } from '@perltie/core';
import { PlainHandler } from './plain-handler';
import { RoutedHandle } from './routed-handle';
import type { Handle, Mode } from './types';

/** A handle that is not open, like Perl's `*FH`, to give to `tie`. */
export function handle(): Handle {
  return new RoutedHandle(new PlainHandler());
}

/** `open my $fh, $mode, $path or die`. A box in place of the path is Perl's `\$text`. */
export function open(mode: Mode, target: string | Box): Handle {
  const opened = handle();
  opened.open(mode, target);
  return opened;
}
