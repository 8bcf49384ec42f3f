import { slotOf, tagFor } from './slots';

const PARTS = ['values', 'order', 'expiry'];
const STAGE_PARTS = [...PARTS.map((part) => `staged-${part}`), 'watched', 'log'];

/** The names of one volume's Redis keys, in the order in which the script takes them. */
export class KeyNames {
  /** The same in every format version, so that each release finds out that a later one has been here. */
  readonly #root: string;
  /** How the other names begin. Its hash tag puts them in the root's slot. */
  readonly #prefix: string;

  constructor(name: string) {
    const quoted = JSON.stringify(name);
    this.#root = `perltie:${quoted}`;
    const hasBraces = /[{}]/.test(name);
    this.#prefix = hasBraces ? `perltie:{${tagFor(slotOf(this.#root))}}${quoted}` : `${this.#root}{${this.#root}}`;
  }

  ofVolume(): string[] {
    return [this.#root, `${this.#prefix}:index`];
  }

  ofTable(namespace: string): string[] {
    const own = [...PARTS, ...STAGE_PARTS].map((part) => `${this.#prefix}:${JSON.stringify(namespace)}:${part}`);
    return [...this.ofVolume(), ...own];
  }

  ofTableInVersion1(namespace: string): string[] {
    return PARTS.map((part) => `${this.#root}:${JSON.stringify(namespace)}:${part}`);
  }
}
