// Counts words in a hash whose handler ignores case and a final full stop.
import { ARGV, each, hash, inc, keys, lc, qr, say, sort, split, subst, tie } from 'perltie/script';

const fold = (key: string) => lc(subst(key, qr`\.$`, ''));

class Folded {
  data = hash<number>();
  FETCH(key: string) {
    return this.data[fold(key)];
  }
  STORE(key: string, value: number) {
    this.data[fold(key)] = value;
  }
  FIRSTKEY() {
    keys(this.data);
    return each(this.data)?.[0];
  }
  NEXTKEY() {
    return each(this.data)?.[0];
  }
}

const count = tie({}, Folded);
for (const line of ARGV) {
  for (const word of split(' ', line)) inc(count, word);
}
for (const word of sort(keys(count))) say(`${word} ${count[word]}`);
