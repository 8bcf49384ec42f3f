// Scans and seeks in a BTREE. A tenth of the orders make the file, which is then opened again, only to be read.
import { DB_BTREE, DB_File, O_CREAT, O_RDONLY, O_RDWR, R_CURSOR, R_FIRST, R_NEXT } from 'perltie/dbm';
import { ARGV, box, index, num, print, qr, split, substr, tie, tied, untie } from 'perltie/script';

const wanted = [];
const made = tie({}, DB_File, 'orders.db', O_RDWR | O_CREAT, 0o644, DB_BTREE);
for (const line of ARGV) {
  const [id, date, , customer, , quantity] = split(qr`\t`, line);
  if (num(id) % 10 === 0) made[`${date}:${customer}:${id}`] = quantity;
  wanted.push(`${date}:${customer}:`);
}
untie(made);

const db = tied(tie({}, DB_File, 'orders.db', O_RDONLY, 0, DB_BTREE));
const [key, value] = [box(''), box('')];
for (let month = 1; month <= 12; month++) {
  let total = 0;
  for (let status = db.seq(key, value, R_FIRST); status === 0; status = db.seq(key, value, R_NEXT)) {
    if (num(substr(key.value, 5, 2)) === month) total += num(value.value);
  }
  print(`month ${month}: ${total}\n`);
}
let [matches, total] = [0, 0];
for (const prefix of wanted) {
  key.value = prefix;
  for (let status = db.seq(key, value, R_CURSOR); status === 0; status = db.seq(key, value, R_NEXT)) {
    if (index(key.value, prefix) !== 0) break;
    matches++;
    total += num(value.value);
  }
}
print(`${matches} matches: ${total}\n`);
