// Perl's READLINE finds the separator in the global `$/`, and has no argument for it. StdHandle finds it here.
import type { Separator } from './reading/record-reader';

let current: Separator = '\n';

/** The separator of the tied handle that is being read. */
export function currentSeparator(): Separator {
  return current;
}

export function withSeparator<T>(separator: Separator, read: () => T): T {
  const outer = current;
  current = separator;
  try {
    return read();
  } finally {
    current = outer;
  }
}
