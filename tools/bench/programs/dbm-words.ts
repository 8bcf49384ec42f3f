// Counts words in a DBM file, and prints the common ones.
import { DB_File } from 'perltie/dbm';
import { ARGV, each, inc, num, print, sort, split, tie, untie } from 'perltie/script';

const count = tie({}, DB_File, 'words.db');
for (const line of ARGV) {
  for (const word of split(' ', line)) inc(count, word);
}
const common = [];
for (let pair; (pair = each(count));) {
  const [word, times] = pair;
  if (num(times) >= 100) common.push(`${word} ${times}\n`);
}
untie(count);
print(sort(common).join(''));
