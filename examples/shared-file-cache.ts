// Files cached where every process on the machine finds them, and read again when they change.
import { tie } from 'perltie';
import { SharedCache } from 'perltie/shared';
import { statSync } from 'node:fs';
import { readFile, scratchFile, writeFile } from './lib/scratch';

function load(path: string) {
  console.log('(reading from disk)');
  return { size: statSync(path).size, text: readFile(path) };
}
const isFresh = (path: string, file: { size: number }) => file.size === statSync(path).size;

const first = tie({}, SharedCache, { ipc_key: 'PTFC', load_callback: load, validate_callback: isFresh });
const second = tie({}, SharedCache, { ipc_key: 'PTFC', load_callback: load, validate_callback: isFresh });

const page = scratchFile('index.html');
writeFile(page, 'Welcome');
console.log(`first: ${first[page].text}`);
console.log(`second: ${second[page].text}`);
writeFile(page, 'Welcome back');
console.log(`second: ${second[page].text}`);
console.log(`first: ${first[page].text}`);

SharedCache.remove('PTFC');
