/* eslint-disable @typescript-eslint/no-require-imports -- a verb's module is loaded only when the verb is used */
import type { Verb } from './verb';

interface Listing {
  names: string[];
  /** What follows the verb, and what it does, for `perltie --help`. */
  usage: string;
  summary: string;
  /** The module lies directly in `src`, and is one of the `programs` in package.json, so that it is built apart. */
  load(): Verb;
}

export const VERBS: Listing[] = [
  {
    names: ['walk', 'remove', 'purge', 'size'],
    usage: 'KEY [--json] [--redis URL]',
    summary: 'print, delete, tidy or measure a shared cache',
    load: () => require('./cache') as Verb,
  },
  {
    names: ['check'],
    usage: 'SCRIPT.pl PORT [FLAGS] [-- ARGS]',
    summary: 'run a Perl script and its port, with your rights, and show where they differ',
    load: () => require('./check') as Verb,
  },
  {
    names: ['import'],
    usage: 'OLD NEW [FLAGS]',
    summary: "make a store from a Perl program's file, or from JSON lines",
    load: () => require('./import') as Verb,
  },
  {
    names: ['export'],
    usage: 'FILE',
    summary: 'print a store as JSON lines',
    load: () => require('./export') as Verb,
  },
];
