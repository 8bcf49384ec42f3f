// Adds up sales in a tree whose levels are chosen by a list of columns, so one loop serves any grouping.
// Debian does not have Tie::ListKeyedHash: the Perl needs it from CPAN.
import { get, inc, multi, slice, tie } from 'perltie';
import { ListKeyedHash } from 'perltie/list-keyed';

const sales = [
  { region: 'north', product: 'tea', units: 12 },
  { region: 'south', product: 'tea', units: 5 },
  { region: 'north', product: 'coffee', units: 7 },
  { region: 'north', product: 'tea', units: 3 },
];

const total = tie({}, ListKeyedHash<number>);
for (const grouping of ['region', 'product', 'region product']) {
  const columns = grouping.split(' ');
  for (const sale of sales) inc(total, [grouping, ...slice(sale, ...columns)], sale.units);
}

console.log(`north: ${get(total, ['region', 'north'])}`);
console.log(`tea: ${total[multi('product', 'tea')]}`);
console.log(`tea in the north: ${total[multi('region product', 'north', 'tea')]}`);
