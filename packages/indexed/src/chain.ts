/** One entry. In the ring of a Chain, the link with no key stands between the last entry and the first. */
export interface Link<V> {
  readonly key: string | undefined;
  value: V;
  previous: Link<V>;
  next: Link<V>;
}

/** A Map with two ends: finding, adding and removing an entry all take constant time. */
export class Chain<V> {
  readonly #links = new Map<string, Link<V>>();
  /** The link outside the entries: its `next` is the first, and its `previous` the last. */
  readonly end: Link<V>;

  constructor() {
    const end = { key: undefined, value: undefined, previous: undefined, next: undefined } as unknown as Link<V>;
    this.end = end.previous = end.next = end;
  }

  get size(): number {
    return this.#links.size;
  }

  find(key: string): Link<V> | undefined {
    return this.#links.get(key);
  }

  /** Changes the value of a key in its place, or adds the key at the back. */
  put(key: string, value: V): Link<V> {
    let link = this.#links.get(key);
    if (link) {
      link.value = value;
    } else {
      link = attach({ key, value, previous: this.end, next: this.end }, this.end.previous);
      this.#links.set(key, link);
    }
    return link;
  }

  moveToFront(link: Link<V>): void {
    attach(detach(link), this.end);
  }

  moveToBack(link: Link<V>): void {
    attach(detach(link), this.end.previous);
  }

  remove(link: Link<V>): void {
    this.#links.delete(detach(link).key!);
  }

  clear(): void {
    this.#links.clear();
    this.end.previous = this.end.next = this.end;
  }

  keys(): string[] {
    const keys = [];
    for (let link = this.end.next; link.key !== undefined; link = link.next) keys.push(link.key);
    return keys;
  }
}

function attach<V>(link: Link<V>, after: Link<V>): Link<V> {
  link.previous = after;
  link.next = after.next;
  return (after.next = after.next.previous = link);
}

function detach<V>(link: Link<V>): Link<V> {
  link.previous.next = link.next;
  link.next.previous = link.previous;
  return link;
}
