// Files cached where every process on the machine finds them, and read again when they change.
import { statSync } from 'node:fs';
import { say, tie } from 'perltie/script';
import { SharedCache } from 'perltie/shared';
import { readFile, scratchFile, writeFile } from './lib/scratch';

function load(path: string) {
  say('(reading from disk)');
  return { size: statSync(path).size, text: readFile(path) };
}
const isFresh = (path: string, file: { size: number }) => file.size === statSync(path).size;

const first = tie({}, SharedCache, { ipc_key: 'PTFC', load_callback: load, validate_callback: isFresh });
const second = tie({}, SharedCache, { ipc_key: 'PTFC', load_callback: load, validate_callback: isFresh });

const page = scratchFile('index.html');
writeFile(page, 'Welcome');
say(`first: ${first[page].text}`);
say(`second: ${second[page].text}`);
writeFile(page, 'Welcome back');
say(`second: ${second[page].text}`);
say(`first: ${first[page].text}`);

SharedCache.remove('PTFC');
