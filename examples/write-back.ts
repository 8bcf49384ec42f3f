// A write-back cache: changes gather in memory, and reach the slow store in batches and when the script ends.
import { inc, say, sort, tie } from 'perltie/script';
import { StdHash } from 'perltie/std-hash';

const store: Record<string, number> = { home: 40 };
class WriteBack extends StdHash<number> {
  override FETCH(key: string) {
    return super.FETCH(key) ?? store[key];
  }
  override STORE(key: string, value: number) {
    super.STORE(key, value);
    if (this.SCALAR() >= 3) this.flush();
  }
  flush() {
    for (const key of sort(this.KEYS())) say(`writing ${key}=${this.FETCH(key)}`);
    for (const [key, value] of this.storage) store[key] = value;
    this.CLEAR();
  }
  DESTROY() {
    this.flush();
  }
}

const hits = tie({}, WriteBack);
for (const page of ['home', 'shop', 'home', 'help', 'home', 'shop', 'shop']) inc(hits, page);
say(`home has ${hits.home} hits, and the store knows of ${store.home}`);
