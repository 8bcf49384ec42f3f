import { divertWarnings } from '@perltie/core/internal';
import { Channel } from './channel';
import { Descriptor } from './files/descriptor';
import { FileMedium } from './files/file-medium';
import { StandardOutput } from './files/standard-output';
import { Glob } from './glob';
import { ACCESS, type Access } from './mode';
import { PlainHandler } from './plain-handler';
import { globOf, RoutedHandle } from './routed-handle';
import type { Handle } from './types';

function handleOn(descriptor: Descriptor, access: Access): Handle {
  return new RoutedHandle(new Glob(new PlainHandler(new Channel(new FileMedium(descriptor), access))));
}

/** Standard input. */
export const STDIN: Handle = handleOn(new Descriptor(0, 'STDIN'), ACCESS['<']);

/** Standard output. What is printed to it and what `console.log` prints come out in the order written. */
export const STDOUT: Handle = handleOn(new StandardOutput('stdout'), ACCESS['>']);

/** Standard error. While it is tied, or open on something else, warnings go to it. */
export const STDERR: Handle = handleOn(new StandardOutput('stderr'), ACCESS['>']);

divertWarnings({
  isDiverted() {
    const { tied, plain } = globOf(STDERR);
    return tied ? tied.PRINT !== undefined : plain.channel !== undefined && plain.FILENO() !== 2;
  },
  print: (text) => STDERR.print(text),
});
