// Runs in an empty folder, with REDIS_URL set.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { inc, keys, tie, tied, untie } from 'perltie';
import { checkPort } from 'perltie/check';
import { DB_BTREE, DB_File, O_CREAT, O_RDWR } from 'perltie/dbm';
import { TieFile } from 'perltie/file';
import { open, say } from 'perltie/io';
import { readPerlFile, runPerl } from 'perltie/perl-data';
import { RedisHash } from 'perltie/redis';
import { length, sprintf } from 'perltie/script';
import { DBFile, IPCCache } from 'perltie/shared';
import { codeOf, filled, report } from './checks';
import { PORTABLE } from './portable';

const require = createRequire(import.meta.url);
const bun = (...args) => execFileSync(process.execPath, args, { encoding: 'utf8' });

function editedFile() {
  const fh = open('>', 'lines.txt');
  fh.print('one\ntwo\n');
  fh.close();
  const lines = tie([], TieFile, 'lines.txt');
  lines[0] = 'first';
  untie(lines);
  return readFileSync('lines.txt', 'utf8');
}

function counted(h) {
  filled(h);
  tied(h).transaction(() => inc(h, 'a'));
  return h;
}

function sortedOnReopening() {
  const opened = () => tie({}, DB_File, 'tree.db', O_RDWR | O_CREAT, 0o644, DB_BTREE);
  untie(Object.assign(opened(), { b: 1, a: 2 }));
  return keys(opened());
}

function importedAndExported() {
  writeFileSync('old.jsonl', '["a",1]\n');
  const command = require.resolve('perltie/cli').replace(/index\.js$/, 'cli.js');
  bun(command, 'import', 'old.jsonl', 'new.db');
  return bun(command, 'export', 'new.db');
}

function readFromPerl() {
  runPerl(['-MStorable=nstore', '-e', 'nstore { a => [1] }, "data.sto"']);
  return [...readPerlFile('data.sto')];
}

function checkedPorts() {
  writeFileSync('script.pl', 'print "same\\n"');
  return ['same', 'other'].map((text) => {
    writeFileSync('port.ts', `const text: string = '${text}'; console.log(text);`);
    return codeOf(() => checkPort({ perl: 'script.pl', port: 'port.ts' })) ?? 'passed';
  });
}

const DESTROY_AT_EXIT = `require('perltie').tie({}, { FETCH() {}, DESTROY: () => console.log('destroyed') })`;

say(
  report({
    ...PORTABLE,
    'core: import and require': [() => require('perltie').tie === tie, true],
    'core: DESTROY': [() => bun('-e', DESTROY_AT_EXIT), 'destroyed\n'],
    file: [editedFile, 'first\ntwo\n'],
    shared: [() => counted(tie({}, DBFile, 'counts.db')), { b: 1, a: 3 }],
    'shared: IPCCache': [() => filled(tie({}, IPCCache)).a, 2],
    dbm: [sortedOnReopening, ['a', 'b']],
    script: [() => [length('é'), sprintf('%-4s.', 'é')], [2, 'é  .']],
    redis: [() => counted(tie({}, RedisHash, { url: process.env.REDIS_URL, name: 'test' })), { b: 1, a: 3 }],
    cli: [importedAndExported, '["a",1]\n'],
    'perl-data': [readFromPerl, [['a', [1]]]],
    check: [checkedPorts, ['passed', 'ERR_PORT_DIFFERS']],
  }),
);
