import { EventEmitter } from 'node:events';
import { closeSync, existsSync, openSync, readSync, statSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { open } from 'perltie/io';
import type { Contest, Prepare } from '../contest';
import { type Workload, workload } from '../workloads';

const FILE_BYTES = 100_000_000;
const SAYS = 1_000_000;

/** A workload whose one key is the path of 100 MB of lines, each of 4 to 16 words. */
function textFile(name: string, spell: (word: string) => string): Workload[] {
  const { sequence } = workload('words', 'skewed');
  const lines = Array.from({ length: 1000 }, (_, at) => sequence.slice(at * 8, at * 8 + 4 + (at % 13)));
  const block = lines.map((words) => `${words.map(spell).join(' ')}\n`).join('');
  const blocks = Math.ceil(FILE_BYTES / Buffer.byteLength(block));
  const path = `${name}.txt`;
  if (!existsSync(path)) writeFileSync(path, block.repeat(blocks));
  return [{ name, keys: [path], sequence: [], operations: blocks * lines.length }];
}

const ascii = () => textFile('ASCII', (word) => word);
const accented = () => textFile('accented', (word) => word.replace('e', 'é'));

const readingLines: Prepare =
  ({ keys: [path] }) =>
  () => {
    const file = open('<', path);
    let sum = 0;
    for (const line of file) sum += line.length;
    file.close();
    return sum;
  };

/** A pass cannot wait, so readline is handed the chunks that a file stream would give it, and pays for no stream. */
const nodeReadline: Prepare =
  ({ keys: [path] }) =>
  () => {
    const input = Object.assign(new EventEmitter(), { resume() {}, pause() {} });
    let sum = 0;
    createInterface(input as unknown as NodeJS.ReadableStream).on('line', (line) => (sum += line.length + 1));
    const fd = openSync(path, 'r');
    const chunk = Buffer.alloc(65_536);
    for (let length = readSync(fd, chunk); length > 0; length = readSync(fd, chunk)) {
      input.emit('data', chunk.subarray(0, length));
    }
    input.emit('end');
    closeSync(fd);
    return sum;
  };

const saying: Prepare = () => () => {
  const file = open('>', 'said.txt');
  for (let at = 0; at < SAYS; at++) file.say('line ', at, ' of the report');
  file.close();
  return statSync('said.txt').size;
};

const reading = { target: 1, rounds: 2, ours: readingLines };

export const io: Contest[] = [
  {
    ...reading,
    work: 'a line from 100 MB',
    peer: "Perl's while (<$fh>)",
    workloads: ascii,
    theirs: { script: 'io', args: ['read', '<'] },
  },
  {
    ...reading,
    work: 'a line from 100 MB with accents',
    peer: "Perl's while (<$fh>) with :utf8",
    workloads: accented,
    theirs: { script: 'io', args: ['read', '<:utf8'] },
  },
  {
    ...reading,
    work: 'a line from 100 MB',
    peer: 'node:readline',
    workloads: () => [...ascii(), ...accented()],
    theirs: nodeReadline,
  },
  {
    work: 'say to a file, a million times',
    peer: "Perl's say",
    target: 1,
    rounds: 3,
    workloads: () => [{ name: 'three items', keys: [], sequence: [], operations: SAYS }],
    ours: saying,
    theirs: { script: 'io', args: ['say', '>'] },
  },
];
