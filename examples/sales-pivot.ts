// Adds up sales in a tree whose levels are chosen by a list of columns, so one loop serves any grouping.
// Debian does not have Tie::ListKeyedHash: the Perl needs it from CPAN.
import { ListKeyedHash } from 'perltie/list-keyed';
import { get, inc, multi, say, slice, split, tie } from 'perltie/script';

const sales = [
  { region: 'north', product: 'tea', units: 12 },
  { region: 'south', product: 'tea', units: 5 },
  { region: 'north', product: 'coffee', units: 7 },
  { region: 'north', product: 'tea', units: 3 },
];

const total = tie({}, ListKeyedHash<number>);
for (const grouping of ['region', 'product', 'region product']) {
  const columns = split(' ', grouping);
  for (const sale of sales) inc(total, [grouping, ...slice(sale, ...columns)], sale.units);
}

say('north: ', get(total, ['region', 'north']));
say('tea: ', total[multi('product', 'tea')]);
say('tea in the north: ', total[multi('region product', 'north', 'tea')]);
