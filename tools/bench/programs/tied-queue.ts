// Works through the orders in a queue, shipping at most eight items at a time. The rest of an order goes to the back.
import { ARGV, num, qr, say, split, tie } from 'perltie/script';
import { StdArray } from 'perltie/std-array';

const queue = tie([], StdArray<{ id: string; customer: string; left: number }>);
for (const line of ARGV) {
  const [id, , , customer, , quantity] = split(qr`\t`, line);
  queue.push({ id, customer, left: num(quantity) });
}
let parcels = 0;
while (queue.length > 0) {
  const order = queue.shift()!;
  parcels++;
  order.left -= 8;
  if (order.left > 0) queue.push(order);
  else if (num(order.id) % 50 === 0) say(`${order.id} for ${order.customer} left in parcel ${parcels}`);
}
