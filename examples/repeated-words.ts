// The words that repeat in a text, with their counts: case ignored, first spelling kept, in order of appearance.
import { inc, keys, tie } from 'perltie';
import { Lower } from 'perltie/case';
import { Indexed } from 'perltie/indexed';
import { say } from 'perltie/io';
import { matchAll, qr } from 'perltie/regexp';
import { readText } from './lib/read-text';

const text = readText(process.argv[2] ?? `${__dirname}/../README.md`);

const spelling = tie({}, Lower<string>);
const count = tie({}, Indexed<number>);

for (const [word] of matchAll(text, qr`\w+(?:['\x{2019}]\w+)*`)) {
  spelling[word] ??= word;
  inc(count, spelling[word]);
}

for (const word of keys(count)) {
  if (count[word] > 1) say(`${word}: ${count[word]}`);
}
