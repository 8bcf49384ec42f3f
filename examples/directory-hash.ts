// A directory as a hash: each file is read when its name is first used, and only then.
import { keys, tie } from 'perltie';
import { TieMemoize } from 'perltie/memoize';
import { existsSync } from 'node:fs';
import { readText } from './lib/read-text';

function hasFile(name: string, folder: string) {
  return /^\w[\w.-]*$/.test(name) && existsSync(`${folder}/${name}`);
}

function load(name: string, folder: string) {
  if (!hasFile(name, folder)) return;
  console.log(`(reading ${name})`);
  return readText(`${folder}/${name}`).trimEnd();
}

const file = tie({}, TieMemoize, load, `${__dirname}/data/site`, hasFile, { 'robots.txt': 'Allow: /' });

for (const name of ['motd.txt', 'motd.txt', 'robots.txt', 'missing.txt', '../access.log']) {
  console.log(`${name}: ${file[name] ?? 'not found'}`);
}
if ('about.txt' in file) console.log('about.txt is there');
console.log(`in memory: ${keys(file).sort().join(' ')}`);
