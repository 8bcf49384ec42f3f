import { escapeControls, type PerlFormat } from '@perltie/shared';
import { parseFlags } from './flags';
import { DUPLICATES, fill } from './importing/fill';
import { makeStore } from './importing/make-store';
import { Progress } from './importing/progress';
import { formatOf, partsOf } from './importing/source';
import { print, usageError } from './verb';

export const help = `Usage: perltie import OLD NEW [--duplicates RULE] [--values RULE] [--strip-nul]

Makes the DBFile NEW from OLD, which it does not change. NEW must not exist, and appears whole or not at all.

OLD is a file of DB_File (hash or BTREE), GDBM_File, NDBM_File, SDBM_File, MLDBM or Storable, named as the Perl program
names it. It may also be JSON lines of [key, value], or - for those on the standard input. A DBM file needs Perl.

  --duplicates RULE   for a key that comes twice, as in a BTREE: refuse (the default), first, last, or list,
                      which makes every value an array
  --values RULE       which of a DBM file's values become data: auto (the default) for MLDBM's, text for none,
                      or thaw for each that Storable froze, even among plain ones
  --strip-nul         take the NUL byte that C writes from the end of each key and value of a DBM file

Exit codes: 0 done, 1 failed, 2 bad usage, 3 no such file.
`;

const FLAGS = { duplicates: { type: 'string' }, values: { type: 'string' }, 'strip-nul': { type: 'boolean' } } as const;

export async function run(args: string[]): Promise<number> {
  const { values: flags, positionals } = parseFlags(args, FLAGS);
  if (positionals.length !== 2 || positionals.includes('')) throw usageError('import takes OLD and NEW');
  const [oldPath, newPath] = positionals;
  const duplicates = choose('--duplicates', DUPLICATES, flags.duplicates);
  const values = choose('--values', ['auto', 'text', 'thaw'], flags.values);
  const format = formatOf(oldPath);
  const isDbm = format !== undefined && format.module !== 'Storable';
  if (!isDbm && (flags.values ?? flags['strip-nul'])) throw usageError('--values and --strip-nul are for DBM files');

  const notes: string[] = [];
  const parts = partsOf(oldPath, format, { values, stripNul: flags['strip-nul'], onNote: (note) => notes.push(note) });
  const progress = new Progress(process.stderr);
  const count = await makeStore(newPath, (store) =>
    fill(store, parts, duplicates, progress).finally(() => progress.end()),
  );

  for (const note of notes) process.stderr.write(escapeControls(`perltie: note: ${note}\n`));
  await print(escapeControls(summary(count, format, newPath)));
  return 0;
}

/** The first choice is the default. */
function choose<const Choice extends string>(flag: string, choices: readonly Choice[], given?: string): Choice {
  const choice = given === undefined ? choices[0] : choices.find((one) => one === given);
  if (choice === undefined) throw usageError(`${flag} must be one of ${choices.join(', ')}`);
  return choice;
}

function summary(count: number, format: PerlFormat | undefined, newPath: string): string {
  const source = format ? [format.module, format.type].join(' ').trim() : 'JSON lines';
  const advice = format?.type === 'BTREE' ? 'Tie it with { sorted: true } to keep later keys in order too.\n' : '';
  return `Imported ${count} ${count === 1 ? 'key' : 'keys'} from ${source} into ${newPath}\n${advice}`;
}
