// Prices the orders in the files that it is given, from a DB_File of prices.
import { num, tie } from 'perltie';
import { ucfirst } from 'perltie/builtins';
import { ARGV, printf } from 'perltie/io';
import { match, split } from 'perltie/regexp';
import { DBFile } from 'perltie/shared';
import { imported } from './lib/imported';

const price = tie({}, DBFile<string>, imported(`${__dirname}/data/prices.db`), { readonly: true });
if (process.argv.length === 2) process.argv.push(`${__dirname}/data/orders.txt`);

let total = 0;
for (const line of ARGV) {
  if (match(line, /^#/)) continue;
  const [item, count] = split(' ', line);
  const cost = num(count) * num(price[item] ?? 0);
  printf('%2d  %-10s %3d %7.2f%s\n', ARGV.input_line_number(), ucfirst(item), count, cost, item in price ? '' : ' ?');
  total += cost;
}
printf('%-18s %7.2f\n', 'total', total);
