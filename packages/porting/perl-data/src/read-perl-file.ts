import { PerltieError, warn } from '@perltie/core';
import { flushAll } from '@perltie/core/internal';
import { callback, type Check, checkArgument, checkOptions, flag, optional, text } from '@perltie/kit';
import { perlFormatOf } from '@perltie/shared/internal';
import { dbmEntries } from './dbm/dbm-entries';
import { decoderOf } from './decoder';
import { reasonOf } from './errors';
import { Notes } from './notes';
import { storableEntries } from './storable/storable-entries';

/** The options of `readPerlFile`. */
export interface ReadPerlFileOptions {
  /**
   * How a DBM file's values are read. With `'auto'`, the default, MLDBM's become data. With `'text'`, none do. With
   * `'thaw'`, each that Storable froze does, even if others in the file are plain.
   */
  values?: 'auto' | 'text' | 'thaw' | undefined;
  /** Take one NUL byte from the end of each key and value of a DBM file, as DBM_Filter's `null` does. */
  stripNul?: boolean | undefined;
  /** The encoding of the strings that Perl has as bytes, such as `'latin1'`. The default is UTF-8. */
  encoding?: string | undefined;
  /** Called after the last entry, once for each way in which values changed. The default makes a process warning. */
  onNote?: ((sentence: string) => void) | undefined;
}

const valuesMode: Check<'auto' | 'text' | 'thaw'> = {
  takes: 'auto, text or thaw',
  passes: (given) => given === 'auto' || given === 'text' || given === 'thaw',
};

const OPTIONS = {
  values: optional(valuesMode, 'auto'),
  stripNul: optional(flag, false),
  encoding: optional(text, 'UTF-8'),
  onNote: optional(callback<(sentence: string) => void>(), (sentence) => warn('PERL_DATA_CHANGED', sentence)),
};

/**
 * Gives each `[key, value]` in a DB_File, GDBM, NDBM, SDBM, MLDBM or Storable file, one at a time and in the file's
 * order. A BTREE's duplicate key is given once for each value. The file is not changed, and nothing in it is run.
 */
export function* readPerlFile(
  path: string,
  options?: ReadPerlFileOptions,
): Generator<[key: string, value: unknown], void, undefined> {
  // This process may have written the file, and still hold some of it.
  flushAll();
  const format = perlFormatOf(checkArgument('readPerlFile', 'path', text, path));
  const { onNote, encoding, ...settings } = checkOptions('readPerlFile', OPTIONS, options);
  if (!format) throw new PerltieError('ERR_UNKNOWN_FORMAT', `There is no DBM or Storable file at ${path}`);
  const notes = new Notes();
  const decode = decoderOf(encoding, notes);
  try {
    yield* format.module === 'Storable'
      ? storableEntries(format.path, decode, notes)
      : dbmEntries(format, { ...settings, decode }, notes);
  } catch (error) {
    throw new PerltieError('ERR_UNREADABLE_FILE', `${path} cannot be read: ${reasonOf(error)}`);
  }
  for (const sentence of notes.sentences()) onNote(sentence);
}
