// Reads every order into an ordered hash of its own, and then prints the large ones field by field.
import { IxHash } from 'perltie/indexed';
import { ARGV, chomp, join, keys, num, qr, say, split, tie } from 'perltie/script';

const names = ['id', 'date', 'region', 'customer', 'product', 'quantity', 'price'];
const records = [];
for (const line of ARGV) {
  const fields = split(qr`\t`, chomp(line));
  const record = tie({}, IxHash<string>);
  names.forEach((name, index) => (record[name] = fields[index]));
  records.push(record);
}
for (const record of records) {
  if (num(record.quantity) < 10) continue;
  const pairs = keys(record).map((name) => `${name}=${record[name]}`);
  say(join(' ', pairs));
}
