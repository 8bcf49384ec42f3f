// Lists what visitors searched for, from the query strings in a web server's log.
import { IxHash } from 'perltie/indexed';
import { chr, die, ERRNO, hex, inc, keys, lc, match, open, printf, PROGRAM_NAME, qr } from 'perltie/script';
import { repeat, scalar, split, subst, substr, tie, tr } from 'perltie/script';

const path = process.argv[2] ?? `${__dirname}/data/searches.log`;
const log = open('<', path) ?? die(`${PROGRAM_NAME}: cannot read ${path}: `, ERRNO, '\n');

const count = tie({}, IxHash<number>);
for (const line of log) {
  let [, query] = match(line, qr`[?&]q=([^&\s]*)`) ?? [];
  if (query === undefined) continue;
  query = tr(query, '+', ' ');
  query = subst(query, qr`%([[:xdigit:]]{2})`, (m) => chr(hex(m[1])), 'g');
  for (const word of split(' ', query)) inc(count, lc(word));
}

if (!scalar(count)) die(`No searches in ${path}\n`);
for (const word of keys(count)) printf('%-12s %s\n', substr(word, 0, 12), repeat('*', count[word]));
