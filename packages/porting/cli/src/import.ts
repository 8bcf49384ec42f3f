import { flushAll } from '@perltie/core/internal';
import { escapeControls } from '@perltie/shared/internal';
import { parseFlags } from './flags';
import { adviceFor } from './importing/advice';
import { DUPLICATES, fill } from './importing/fill';
import { makeStore } from './importing/make-store';
import { Progress } from './importing/progress';
import { checkEncoding, entriesOf, sourceAt } from './importing/source';
import { print, usageError } from './verb';

export const help = `Usage: perltie import OLD NEW [--encoding NAME] [--duplicates RULE] [--values RULE] [--strip-nul]

Makes the store NEW from OLD, which it does not change. The classes of perltie/dbm open NEW, and so does DBFile.
NEW must not exist, and appears whole or not at all.

OLD is a file of DB_File (hash or BTREE), GDBM_File, NDBM_File, SDBM_File, MLDBM or Storable, named as the Perl program
names it. It may also be JSON lines of [key, value], or - for those on the standard input. A DBM file needs Perl.

  --encoding NAME     read keys and values in this encoding, such as latin1 or cp1251, and not as UTF-8
  --duplicates RULE   for a key that comes twice: keep every value, refuse, first, last, or list, which makes every value
                      an array. The default keeps those of a file made with R_DUP, or of its export, and refuses others
  --values RULE       which of a DBM file's values become data: auto (the default) for MLDBM's, text for none,
                      or thaw for each that Storable froze, even among plain ones
  --strip-nul         take the NUL byte that C writes from the end of each key and value of a DBM file

Exit codes: 0 done, 1 failed, 2 bad usage, 3 no such file.
`;

const FLAGS = {
  encoding: { type: 'string' },
  duplicates: { type: 'string' },
  values: { type: 'string' },
  'strip-nul': { type: 'boolean' },
} as const;

export async function run(args: string[]): Promise<number> {
  const { values: flags, positionals } = parseFlags(args, FLAGS);
  if (positionals.length !== 2 || positionals.includes('')) throw usageError('import takes OLD and NEW');
  const [oldPath, newPath] = positionals;
  const { encoding, 'strip-nul': stripNul } = flags;
  const chosenRule = choose('--duplicates', DUPLICATES, flags.duplicates);
  const values = choose('--values', ['auto', 'text', 'thaw'], flags.values);
  if (encoding !== undefined) checkEncoding(encoding);
  // A program that calls `main` may still hold some of what it has written to the file.
  flushAll();
  const source = sourceAt(oldPath);
  const isDbm = source.format !== undefined && source.format.module !== 'Storable';
  if (!isDbm && (values ?? stripNul)) throw usageError('--values and --strip-nul are for DBM files');

  const rule = chosenRule ?? (source.allowsDuplicates ? 'keep' : undefined);
  const notes: string[] = [];
  const options = { encoding, values, stripNul, onNote: (note: string) => notes.push(note) };
  const progress = new Progress(process.stderr);
  const tally = await makeStore(newPath, { duplicates: rule === 'keep' }, async (store, spareFolder) => {
    progress.show(0);
    return fill(store, await entriesOf(source, options, spareFolder), rule, progress);
  }).finally(() => progress.end());

  for (const note of notes) process.stderr.write(escapeControls(`perltie: note: ${note}\n`));
  await print(escapeControls(adviceFor(source.format, tally, newPath)));
  return 0;
}

function choose<const Choice extends string>(flag: string, choices: readonly Choice[], given: string | undefined) {
  const choice = choices.find((one) => one === given);
  if (given !== undefined && !choice) throw usageError(`${flag} must be one of ${choices.join(', ')}`);
  return choice;
}
