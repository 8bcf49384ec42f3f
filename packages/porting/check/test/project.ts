import { mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '@perltie/build';
import { temporaryFolder } from '@perltie/harness';

export const PERL = { install: 'perl', probe: ['perl', '-e', 'use v5.36; use DB_File; use SDBM_File'] };
export const COMMAND = join(ROOT, 'dist/cli/cli.js');

/** A user's project with perltie installed. The function that it gives lays out a folder there, with a.pl and a.js. */
export function useProject(...packages) {
  const project = temporaryFolder();
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(ROOT, join(project, 'node_modules/perltie'));
  for (const name of packages) symlinkSync(join(ROOT, 'node_modules', name), join(project, 'node_modules', name));
  return (perl, port, files = {}) => {
    const dir = join(mkdtempSync(join(project, 'pair-')), 'scripts');
    for (const [name, text] of Object.entries({ 'a.pl': perl, 'a.js': port, ...files })) {
      mkdirSync(dirname(join(dir, name)), { recursive: true });
      writeFileSync(join(dir, name), text);
    }
    return { perl: join(dir, 'a.pl'), port: join(dir, 'a.js'), dir };
  };
}
