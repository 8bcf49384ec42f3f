// Appends each order to a list for its customer and day, in an MLDBM file.
import { MLDBM, O_CREAT, O_RDWR } from 'perltie/dbm';
import { ARGV, chomp, each, num, print, qr, split, tie, untie } from 'perltie/script';

type Order = { id: string; product: string; quantity: string };

const orders = tie({}, MLDBM<Order[]>, 'lists.db', O_RDWR | O_CREAT, 0o644);
for (const line of ARGV) {
  const [id, date, , customer, product, quantity] = split(qr`\t`, chomp(line));
  const key = `${customer}:${date}`;
  const list = orders[key] ?? [];
  list.push({ id, product, quantity });
  orders[key] = list;
}
let [lists, longest, total] = [0, 0, 0];
for (let pair; (pair = each(orders));) {
  const [, list] = pair;
  lists++;
  if (list.length > longest) longest = list.length;
  for (const order of list) total += num(order.quantity);
}
untie(orders);
print(`${lists} lists, the longest of ${longest}, with ${total} items\n`);
