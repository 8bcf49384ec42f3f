// Builds a BTREE index of orders, by customer, date and id.
import { DB_BTREE, DB_File, O_CREAT, O_RDWR, R_LAST } from 'perltie/dbm';
import { ARGV, box, chomp, print, qr, split, tie, tied, untie } from 'perltie/script';

const index = tie({}, DB_File, 'index.db', O_RDWR | O_CREAT, 0o644, DB_BTREE);
let count = 0;
for (const line of ARGV) {
  const [id, date, region, customer, product, quantity, price] = split(qr`\t`, chomp(line));
  index[`${customer}:${date}:${id}`] = `${region} ${product} ${quantity} ${price}`;
  count++;
}
const [key, value] = [box(''), box('')];
tied(index).seq(key, value, R_LAST);
untie(index);
print(`${count} orders, of which the last is ${key.value}: ${value.value}\n`);
