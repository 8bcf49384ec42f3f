// Scans the BTREE that dbm-index has made, and seeks the orders of each customer and day in it.
import { DB_BTREE, DB_File, O_RDONLY, R_CURSOR, R_FIRST, R_NEXT } from 'perltie/dbm';
import { ARGV, box, index, length, print, qr, split, tie, tied } from 'perltie/script';

const db = tied(tie({}, DB_File, 'index.db', O_RDONLY, 0, DB_BTREE));
const [key, value] = [box(''), box('')];
for (const region of ['north', 'south']) {
  let count = 0;
  for (let status = db.seq(key, value, R_FIRST); status === 0; status = db.seq(key, value, R_NEXT)) {
    if (index(value.value, region) === 0) count++;
  }
  print(`${region}: ${count}\n`);
}
let found = 0;
for (const line of ARGV) {
  const [, date, , customer] = split(qr`\t`, line);
  const prefix = (key.value = `${customer}:${date}:`);
  let status = db.seq(key, value, R_CURSOR);
  for (let shown = 0; shown < 3 && status === 0 && index(key.value, prefix) === 0; shown++) {
    found += length(value.value);
    status = db.seq(key, value, R_NEXT);
  }
}
print(`${found} bytes found\n`);
