// Sums up a web server's log: requests, bytes and statuses for each path, in the order first seen.
import { each, inc, keys, tie, vivify } from 'perltie';
import { sort } from 'perltie/builtins';
import { Indexed } from 'perltie/indexed';
import { say } from 'perltie/io';
import { match, qr, split } from 'perltie/regexp';
import { readText } from './lib/read-text';

const request = qr.flags('x')`"[A-Z]+ \h (?<path> [^?\s]+ ) [^"]* " \h (?<status> \d{3} ) \h (?<bytes> \d+ )?`;

const statuses = tie({}, Indexed<Record<string, number>>);
const bytes = tie({}, Indexed<number>);

for (const line of split(/\n/, readText(process.argv[2] ?? `${__dirname}/data/access.log`))) {
  const found = match(line, request);
  if (!found) continue;
  inc(vivify(statuses, found.groups.path), found.groups.status);
  inc(bytes, found.groups.path, found.groups.bytes ?? 0);
}

for (let pair; (pair = each(statuses));) {
  const [path, seen] = pair;
  const codes = sort(keys(seen));
  say(`${path}: ${bytes[path]} bytes, `, codes.map((code) => `${seen[code]} x ${code}`).join(', '));
}
