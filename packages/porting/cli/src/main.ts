import { parseArgs } from 'node:util';
import type * as Shared from '@perltie/shared/internal';
import { print, usageError, type Verb } from './verb';
import { VERBS } from './verbs';

const EXIT_CODES: Record<string, number> = { ERR_USAGE: 2, ERR_BAD_OPTION: 2, ERR_NO_SUCH_STORE: 3 };

/** Runs the `perltie` command with these arguments, on this process's standard streams, and gives its exit code. */
export async function main(args: readonly string[]): Promise<number> {
  const { name, rest, wantsHelp } = split(args);
  let verb: Verb | undefined;
  try {
    verb = VERBS.find(({ names }) => names.includes(name))?.load();
    if (wantsHelp) {
      await print(verb?.help ?? generalHelp());
      return 0;
    }
    if (!verb) throw unknownVerb();
    return await verb.run(rest, name);
  } catch (error) {
    return report(error as NodeJS.ErrnoException, verb?.failureCode ?? 1);
  }
}

/** Takes the verb out of the arguments. Flags may come before it, and `--redis` has a value that is not the verb. */
function split(args: readonly string[]): { name: string; rest: string[]; wantsHelp: boolean } {
  const { values, tokens } = parseArgs({
    args: [...args],
    options: { redis: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
    strict: false,
    tokens: true,
  });
  const verb = tokens.find((token) => token.kind === 'positional');
  return {
    name: verb?.value ?? '',
    rest: args.filter((_, index) => index !== verb?.index),
    wantsHelp: values.help === true,
  };
}

function generalHelp(): string {
  const usages = VERBS.map(({ names, usage }) => `perltie ${names.join('|')} ${usage}`);
  const width = Math.max(...VERBS.map(({ names }) => names.join(', ').length));
  const summaries = VERBS.map(({ names, summary }) => `  ${names.join(', ').padEnd(width)}   ${summary}`);
  return `Usage: ${usages.join('\n       ')}

${summaries.join('\n')}

perltie VERB --help says more about each.
`;
}

function unknownVerb(): Error {
  const names = VERBS.flatMap(({ names }) => names);
  return usageError(`The command must be ${names.slice(0, -1).join(', ')} or ${names.at(-1)}`);
}

/** Prints an error, and gives the exit code for it. */
function report(error: NodeJS.ErrnoException, failureCode: number): number {
  // A reader such as `head` may stop early.
  if (error.code === 'EPIPE') return 0;
  // A URL in the wrong place is quoted back, perhaps cut short.
  const message = error.message.replace(/(rediss?:\/\/)[^\s"']*:[^\s"']*/g, '$1…');
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- a verb that succeeds may have no use for the stores
  const { escapeControls } = require('@perltie/shared/internal') as typeof Shared;
  process.stderr.write(escapeControls(`perltie: ${message}\n`));
  return EXIT_CODES[error.code ?? ''] ?? failureCode;
}
