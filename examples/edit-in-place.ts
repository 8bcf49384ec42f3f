// Edits a file of settings where it lies, as an array of its lines.
import { TieFile } from 'perltie/file';
import { element, print, qr, say, subst, tie, untie } from 'perltie/script';
import { readFile, scratchFile, writeFile } from './lib/scratch';

const path = scratchFile('server.conf');
writeFile(path, '# draft\nport = 80\ndebug = on\nworkers = 2\n');

const lines = tie([], TieFile, path);
lines.shift();
for (const i of lines.keys()) subst(element(lines, i), qr.flags('x')`^port \h* = \h* \K \d+`, '8080');
lines.splice(1, 1, 'debug = off', 'log = errors');
lines.push('timeout = 30');
say(lines.length, ` lines, ending in '${lines[-1]}':`);
untie(lines);

print(readFile(path));
