// Prices the orders in the files that it is given, from a DB_File of prices.
import { DB_File, O_RDONLY } from 'perltie/dbm';
import { ARGV, match, num, printf, split, tie, ucfirst } from 'perltie/script';
import { imported } from './lib/imported';

const price = tie({}, DB_File, imported(`${__dirname}/data/prices.db`), O_RDONLY);
if (process.argv.length === 2) process.argv.push(`${__dirname}/data/orders.txt`);

let total = 0;
for (const line of ARGV) {
  if (match(line, /^#/)) continue;
  const [item, count] = split(' ', line);
  const cost = num(count) * num(price[item] ?? 0) + 0; // Adding 0 makes -0 into Perl's 0.
  printf('%2d  %-10s %3d %7.2f%s\n', ARGV.input_line_number(), ucfirst(item), count, cost, item in price ? '' : ' ?');
  total += cost;
}
printf('%-18s %7.2f\n', 'total', total);
