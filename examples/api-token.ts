// Asks for a new API token after every third use, and reads the settings again only when their file has changed.
import { utimesSync } from 'node:fs';
import { Expire, ExpireFile } from 'perltie/expire';
import { memoize } from 'perltie/memoize';
import { say } from 'perltie/script';
import { readFile, scratchFile, writeFile } from './lib/scratch';

let issued = 0;
const newToken = (host: string) => `${host}-${++issued}`;
const token = memoize(newToken, { SCALAR_CACHE: ['TIE', Expire, { LIFETIME: 3600, NUM_USES: 3 }] });
const setting = memoize(readFile, { SCALAR_CACHE: ['TIE', ExpireFile] });

const path = scratchFile('host.conf');
writeFile(path, 'staging');
utimesSync(path, 1, 1);

for (const request of [1, 2, 3, 4, 5, 6]) {
  if (request === 5) writeFile(path, 'live');
  say(`request ${request} uses ${token(setting(path))}`);
}
