import { readFileSync } from 'node:fs';
import { isText } from './is-text';
import type { Settings } from './options';
import type { Contents } from './running/copy';
import { pathsInArgument } from './running/named-paths';
import { asBytes } from './running/paths';
import type { Scratch } from './running/scratch';

/** What both programs are given in one trial. */
export interface Inputs {
  args: readonly string[];
  stdin: Uint8Array;
  /** The files that are to hold something else than the user's do. */
  files: Contents;
}

/** The standard input, or a file that an argument names. */
export interface TextInput {
  /** The file as the argument names it, or `undefined` for the standard input. */
  name: string | undefined;
  contents: Uint8Array;
  /** The user's inputs, with other contents for this one. */
  replacedBy(contents: Uint8Array): Inputs;
}

export function givenInputs({ args, stdin }: Settings): Inputs {
  return { args, stdin, files: new Map() };
}

export function textInputsOf(settings: Settings, scratch: Scratch): TextInput[] {
  const given = givenInputs(settings);
  const names = new Map<string, string>();
  for (const name of settings.args.flatMap(pathsInArgument)) {
    const path = scratch.fileAt(name);
    if (path && !names.has(path) && path !== settings.perl.path && path !== settings.port.path) names.set(path, name);
  }
  const inputs: TextInput[] = [
    { name: undefined, contents: given.stdin, replacedBy: (stdin) => ({ ...given, stdin }) },
    ...Array.from(names, ([path, name]) => ({
      name,
      contents: readFileSync(asBytes(path)),
      replacedBy: (contents: Uint8Array) => ({ ...given, files: new Map([[path, contents]]) }),
    })),
  ];
  return inputs.filter(({ contents }) => contents.length > 0 && isText(contents));
}
