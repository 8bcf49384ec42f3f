// Sales by region and product, and the best customers, from a TSV file of orders.
import { ARGV, chomp, cmp, hash, inc, keys, num, printf, qr, sort, split, substr, vivify } from 'perltie/script';

const [sales, orders, spent] = [hash<Record<string, number>>(), hash<number>(), hash<number>()];
for (const line of ARGV) {
  const [, date, region, customer, product, quantity, price] = split(qr`\t`, chomp(line));
  const month = substr(date, 0, 7);
  inc(vivify(sales, region), product, num(quantity) * num(price));
  inc(orders, `${region} ${month}`);
  inc(spent, customer, num(quantity) * num(price));
}
for (const region of sort(keys(sales))) {
  for (const product of sort(keys(sales[region])))
    printf('%-10s %-10s %12.2f\n', region, product, sales[region][product]);
}
for (const key of sort(keys(orders))) printf('%-20s %6d\n', key, orders[key]);
const best = keys(spent).sort((a, b) => spent[b] - spent[a] || cmp(a, b));
for (const customer of best.slice(0, 10)) printf('%12.2f %s\n', spent[customer], customer);
