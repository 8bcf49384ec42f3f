import { Channel } from './channel';
import { Descriptor } from './files/descriptor';
import { FileMedium } from './files/file-medium';
import { StandardOutput } from './files/standard-output';
import { waitForPipes } from './files/streams';
import { ACCESS, type Access } from './mode';
import { PlainHandler } from './plain-handler';
import { RoutedHandle } from './routed-handle';
import type { Handle } from './types';

function handlerOn(descriptor: Descriptor, access: Access): PlainHandler {
  return new PlainHandler(new Channel(new FileMedium(descriptor), access));
}

waitForPipes();

/** Standard input. */
export const STDIN: Handle = new RoutedHandle(handlerOn(new Descriptor(0, 'STDIN'), ACCESS['<']));

/** Standard output. What is printed to it and what `console.log` prints come out in the order written. */
export const STDOUT: Handle = new RoutedHandle(handlerOn(new StandardOutput('stdout'), ACCESS['>']));

/** Standard error. */
export const STDERR: Handle = new RoutedHandle(handlerOn(new StandardOutput('stderr'), ACCESS['>']));
