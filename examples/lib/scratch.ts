// Files for an example to play with, removed when it ends. Scratch.pm does the same for the Perl scripts.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'perltie-example-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

export const scratchFile = (name: string) => join(folder, name);
export const readFile = (path: string) => readFileSync(path, 'utf8');
export const writeFile = (path: string, text: string) => writeFileSync(path, text);
