import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { perlModule, temporaryFolder } from '@perltie/harness';
import { readPerlFile, type ReadPerlFileOptions } from '@perltie/perl-data';

export const PERL = perlModule('GDBM_File', 'perl');
export const MLDBM = perlModule('MLDBM', 'libmldbm-perl');

const PRELUDE = `
  use Fcntl; use DB_File; use GDBM_File; use NDBM_File; use SDBM_File; use Storable qw(store nstore freeze nfreeze);
  my @NEW = (O_CREAT | O_RDWR, 0644);
`;

/** A folder in which Perl writes files, to be read back. */
export function usePerlFolder() {
  const folder = temporaryFolder();
  const path = (name = '') => join(folder, name);
  const perl = (program: string) => execFileSync('perl', ['-e', PRELUDE + program], { cwd: folder, stdio: 'pipe' });
  function read(name: string, options?: ReadPerlFileOptions) {
    const notes: string[] = [];
    const entries = [...readPerlFile(path(name), { ...options, onNote: (note) => notes.push(note) })];
    return { entries, notes, hash: Object.fromEntries(entries) as Record<string, never> };
  }
  return { path, perl, read };
}
