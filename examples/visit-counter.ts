// Counts visits in a file, which keeps them from one tie to the next.
import { DB_File, O_CREAT, O_RDONLY, O_RDWR } from 'perltie/dbm';
import { hash, inc, keys, say, sort, split, tie, untie } from 'perltie/script';
import { scratchFile } from './lib/scratch';

const path = scratchFile('visits.db');
const visits = hash<string>();

for (const day of ['home shop home', 'home help']) {
  tie(visits, DB_File, path, O_RDWR | O_CREAT, 0o600);
  for (const page of split(' ', day)) inc(visits, page);
  untie(visits);
}

tie(visits, DB_File, path, O_RDONLY);
for (const page of sort(keys(visits))) say(`${page}: ${visits[page]}`);
untie(visits);
