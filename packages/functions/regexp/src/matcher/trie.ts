import { fold } from '../unicode/folding';
import { after } from '../unicode/utf16';

/** The node of the empty text. It is no node's child, so it also stands for a child that is missing. */
const ROOT = 0;

/** Finds which of many texts stand at a place. Its nodes are numbers, so that a large one is quick to make. */
export class Trie {
  /** How many times the most frequent text was given. */
  readonly mostAlike: number = 0;
  readonly #isFolded: boolean;
  /** A hash table of the nodes, by parent and unit. At least half of it is empty. */
  readonly #table: Int32Array;
  readonly #parents: Int32Array;
  readonly #units: Uint16Array;
  /** For each node the first text that ends there, and for each text the next; or else the count of texts. */
  readonly #firstText: Int32Array;
  readonly #nextText: Int32Array;
  #nodes = 1;

  /** With `isFolded` the texts are case-folded, and the subject is folded as it is read. */
  constructor(texts: string[], isFolded: boolean) {
    const most = texts.join('').length + 1;
    this.#isFolded = isFolded;
    this.#table = new Int32Array(2 ** Math.ceil(Math.log2(2 * most)));
    this.#parents = new Int32Array(most);
    this.#units = new Uint16Array(most);
    this.#firstText = new Int32Array(most).fill(texts.length);
    this.#nextText = new Int32Array(texts.length);
    const alike = new Int32Array(most);
    for (let index = texts.length - 1; index >= 0; index--) {
      const node = this.#add(texts[index]);
      this.#nextText[index] = this.#firstText[node];
      this.#firstText[node] = index;
      this.mostAlike = Math.max(this.mostAlike, ++alike[node]);
    }
  }

  /** The number of the first text, from `index` on, that stands at `from`; or else the count of texts. */
  viable(subject: string, from: number, index: number): number {
    let first = this.#textAt(ROOT, index);
    for (let at = from, node = ROOT; at < subject.length;) {
      const unit = subject.charCodeAt(at);
      if (this.#isFolded && unit >= 0x80) {
        const folded = fold(subject.slice(at, (at = after(subject, at))), 'full');
        node = this.#descend(node, folded);
      } else {
        node = this.#table[this.#slot(node, this.#isFolded && unit >= 0x41 && unit <= 0x5a ? unit + 0x20 : unit)];
        at++;
      }
      if (node === ROOT) break;
      first = Math.min(first, this.#textAt(node, index));
    }
    return first;
  }

  #textAt(node: number, index: number): number {
    let text = this.#firstText[node];
    while (text < index) text = this.#nextText[text];
    return text;
  }

  #descend(from: number, text: string): number {
    let node = this.#table[this.#slot(from, text.charCodeAt(0))];
    for (let at = 1; at < text.length && node !== ROOT; at++) node = this.#table[this.#slot(node, text.charCodeAt(at))];
    return node;
  }

  #add(text: string): number {
    let node = ROOT;
    for (let at = 0; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      const slot = this.#slot(node, unit);
      if (this.#table[slot] === ROOT) {
        this.#parents[this.#nodes] = node;
        this.#units[this.#nodes] = unit;
        this.#table[slot] = this.#nodes++;
      }
      node = this.#table[slot];
    }
    return node;
  }

  /** Where in the table the child is, or would go. */
  #slot(parent: number, unit: number): number {
    const table = this.#table;
    const mask = table.length - 1;
    for (let slot = (Math.imul(parent, 0x9e3779b1) + unit) & mask; ; slot = (slot + 1) & mask) {
      const node = table[slot];
      if (node === ROOT || (this.#parents[node] === parent && this.#units[node] === unit)) return slot;
    }
  }
}
