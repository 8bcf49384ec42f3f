// Counts visits in a file, which keeps them from one tie to the next.
import { hash, inc, keys, tie, untie } from 'perltie';
import { sort } from 'perltie/builtins';
import { say } from 'perltie/io';
import { split } from 'perltie/regexp';
import { DBFile } from 'perltie/shared';
import { scratchFile } from './lib/scratch';

const path = scratchFile('visits.db');
const visits = hash<number>();

for (const day of ['home shop home', 'home help']) {
  tie(visits, DBFile, path, { mode: 0o600 });
  for (const page of split(' ', day)) inc(visits, page);
  untie(visits);
}

tie(visits, DBFile, path, { readonly: true });
for (const page of sort(keys(visits))) say(`${page}: ${visits[page]}`);
untie(visits);
