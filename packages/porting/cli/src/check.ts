import { readFileSync } from 'node:fs';
import { compareRuns, formatReport } from '@perltie/check';
import { parseFlags } from './flags';
import { print, usageError } from './verb';

export const help = `Usage: perltie check SCRIPT.pl PORT [--stdin FILE] [--dir FOLDER] [--vary] [--json] [-- ARGS]

Runs a Perl script and its port (.ts or .js) with the same ARGS and input, and compares their standard output, their
exit status and the files that they leave. If they differ, it shows the first write to a tied variable that differs.

This runs both programs, several times, with your rights. Each run starts in its own scratch copy of FOLDER, but that is
no sandbox: what a program does outside the copy, or over the network, really happens. Check only programs you trust.

  --stdin FILE        give both programs this standard input; the default is none
  --dir FOLDER        copy this folder, less node_modules and .git: at most 100 MB and 10000 files;
                      the default is the script's. A relative path in ARGS starts from here
  --import FILE       for the port, replace this DBM file in FOLDER with an imported copy; may be repeated
  --timeout SECONDS   stop a run after this long; the default is 60
  --vary              also run both on variants of --stdin and of each text file that ARGS name: with accents,
                      no-break spaces, CRLF, no final newline, a blank line, a line cut short, and nothing at all
  --json              print the report as JSON

Exit codes: 0 the same, 1 they differ, 2 bad usage or one could not be started, 3 the Perl varies from run to run.
`;

export const failureCode = 2;

const EXIT_CODES = { same: 0, different: 1, varies: 3 };

const FLAGS = {
  stdin: { type: 'string' },
  dir: { type: 'string' },
  import: { type: 'string', multiple: true },
  timeout: { type: 'string' },
  vary: { type: 'boolean' },
  json: { type: 'boolean' },
} as const;

export async function run(args: string[]): Promise<number> {
  const { values, positionals, tokens } = parseFlags(args, FLAGS);
  const end = tokens.find(({ kind }) => kind === 'option-terminator')?.index ?? args.length;
  const programArgs = args.slice(end + 1);
  if (positionals.length - programArgs.length !== 2) {
    throw usageError("check takes SCRIPT.pl and PORT; the programs' own arguments go after --");
  }
  const report = compareRuns({
    perl: positionals[0],
    port: positionals[1],
    args: programArgs,
    stdin: values.stdin === undefined ? undefined : readFileSync(values.stdin === '-' ? 0 : values.stdin),
    dir: values.dir,
    import: values.import,
    vary: values.vary,
    timeout: values.timeout === undefined ? undefined : secondsIn(values.timeout),
  });
  const color = process.stdout.isTTY && process.stdout.hasColors();
  try {
    await print(values.json ? `${JSON.stringify(report)}\n` : formatReport(report, { color }));
  } catch (error) {
    // The verdict stands, though a reader such as `head` has stopped early.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  }
  return EXIT_CODES[report.verdict];
}

function secondsIn(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && Number.isFinite(seconds)) return seconds;
  throw usageError(`--timeout takes a number of seconds above 0; got ${text}`);
}
