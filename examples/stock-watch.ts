// Finds the write that sends a stock level below zero, by watching an ordinary hash from outside.
import { assign, inc, num, say, str, tie } from 'perltie/script';
import { StdHash } from 'perltie/std-hash';
import { type Listener, Traced } from 'perltie/testing';

let order = 'opening stock';
const watch: Listener = ({ method, args: [item, level] }) => {
  if (method === 'STORE' && num(level) < 0) say(`${order} leaves ${str(item)} at ${str(level)}`);
};

const stock = tie({}, Traced, watch, StdHash<number>);
assign(stock, { bolts: 10, nuts: 4 });

for (const number of [1, 2, 3]) {
  order = `order ${number}`;
  for (const item of ['bolts', 'nuts']) inc(stock, item, -number);
}
say(`bolts ${stock.bolts}, nuts ${stock.nuts}`);
