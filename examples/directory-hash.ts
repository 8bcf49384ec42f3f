// A directory as a hash: each file is read when its name is first used, and only then.
import { existsSync } from 'node:fs';
import { keys, tie } from 'perltie';
import { join, sort } from 'perltie/builtins';
import { say } from 'perltie/io';
import { TieMemoize } from 'perltie/memoize';
import { readText } from './lib/read-text';

function hasFile(name: string, folder: string) {
  return /^\w[\w.-]*$/.test(name) && existsSync(`${folder}/${name}`);
}

function load(name: string, folder: string) {
  if (!hasFile(name, folder)) return;
  say(`(reading ${name})`);
  return readText(`${folder}/${name}`).trimEnd();
}

const file = tie({}, TieMemoize, load, `${__dirname}/data/site`, hasFile, { 'robots.txt': 'Allow: /' });

for (const name of ['motd.txt', 'motd.txt', 'robots.txt', 'missing.txt', '../access.log']) {
  say(`${name}: `, file[name] ?? 'not found');
}
if ('about.txt' in file) say('about.txt is there');
say('in memory: ', join(' ', sort(keys(file))));
