/** Items filed under texts, so that one walk along a subject finds those whose text is there. */
export class Trie<T> {
  /** The items whose text ends here. */
  items: Set<T> | undefined;
  #children: Map<number, Trie<T>> | undefined;

  get isEmpty(): boolean {
    return !this.items && !this.#children?.size;
  }

  /** How many items are filed under exactly this text. */
  count(text: string, at = 0): number {
    if (at === text.length) return this.items?.size ?? 0;
    return this.#children?.get(text.charCodeAt(at))?.count(text, at + 1) ?? 0;
  }

  add(text: string, item: T, at = 0): void {
    if (at === text.length) return void (this.items ??= new Set()).add(item);
    const code = text.charCodeAt(at);
    const children = (this.#children ??= new Map<number, Trie<T>>());
    (children.get(code) ?? children.set(code, new Trie()).get(code)!).add(text, item, at + 1);
  }

  delete(text: string, item: T, at = 0): void {
    if (at === text.length) {
      if (this.items?.delete(item) && this.items.size === 0) this.items = undefined;
      return;
    }
    const child = this.#children!.get(text.charCodeAt(at))!;
    child.delete(text, item, at + 1);
    if (child.isEmpty) this.#children!.delete(text.charCodeAt(at));
  }

  /** Adds to `found` the items of each text that the subject has at `at`. */
  collect(subject: string, at: number, found: Set<T>[]): void {
    for (let children = this.#children; children && at < subject.length; at++) {
      const node = children.get(subject.charCodeAt(at));
      if (!node) return;
      if (node.items) found.push(node.items);
      children = node.#children;
    }
  }
}
