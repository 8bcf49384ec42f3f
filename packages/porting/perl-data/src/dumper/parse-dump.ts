import type { Decode } from '../decoder';
import { Unreadable } from '../errors';
import { integer, pattern, type PerlArray, type PerlHash, type Scalar, scalar, type Thing } from '../things';
import { Scanner, utf8Of } from './scanner';

const INTEGER = /-?(0|[1-9]\d*)(?![\w.])/y;
const VERSION = /v\d+(\.\d+)*|\d+(\.\d+){2,}/y;
const BARE_KEY = /-?[\w:]+/y;
const PATTERN_FLAGS = /[a-z]*/y;

/**
 * Reads what Data::Dumper writes for MLDBM, and evaluates none of it. That is one value or, where parts of the value
 * are shared, statements such as `$M = [[1],[]];$M->[1] = $M->[0];`.
 */
export function parseDump(source: Buffer, decode: Decode): Scalar {
  return new DumpParser(source, decode).parse();
}

class DumpParser {
  readonly #scanner: Scanner;
  /** `$M`, the only variable. */
  readonly #root = scalar();
  /** The hashes in which a statement has looked for a key. */
  readonly #indexes = new Map<PerlHash, Map<string, Thing>>();

  constructor(source: Buffer, decode: Decode) {
    this.#scanner = new Scanner(source, decode);
  }

  parse(): Scalar {
    const scanner = this.#scanner;
    if (scanner.peek() !== '$') this.#value(this.#root);
    else {
      while (scanner.peek() !== '') {
        const target = this.#variable();
        scanner.expect('=');
        this.#value(target);
        scanner.expect(';');
      }
    }
    if (scanner.peek() !== '') scanner.fail();
    return this.#root;
  }

  /** Reads a value into `target`. Each part is put in place before it is filled, as a later one may refer to it. */
  #value(target: Scalar): Scalar {
    const scanner = this.#scanner;
    if (scanner.accept('[')) this.#array(target);
    else if (scanner.accept('{')) this.#hash(target);
    else if (scanner.accept('\\')) this.#reference(target);
    else if (scanner.peek() === '$') target.value = this.#variable().value;
    else if (scanner.accept('bless(')) this.#blessed(target);
    else if (scanner.accept('do{\\(my $o =')) {
      this.#reference(target);
      scanner.expect(')', '}');
    } else target.value = this.#literal();
    return target;
  }

  #literal(): Scalar['value'] {
    const scanner = this.#scanner;
    const text = scanner.string();
    if (text !== undefined) return text;
    const digits = scanner.match(INTEGER);
    if (digits !== undefined) return integer(BigInt(digits));
    // The second holds the place of what a later statement assigns.
    if (scanner.accept('undef') || scanner.accept('do{my $o}')) return undefined;
    if (scanner.accept('!!1')) return true;
    if (scanner.accept('!!0')) return false;
    if (scanner.accept('qr/')) return this.#pattern();
    if (scanner.accept('sub')) throw new Unreadable('it holds code');
    if (scanner.accept('*')) throw new Unreadable('it holds a glob');
    const version = scanner.match(VERSION) ?? scanner.fail();
    const bytes = version.replace(/\D?(\d+)/g, (_, code: string) => utf8Of(Number(code)));
    return scanner.textOf(bytes, true);
  }

  #pattern(): Thing {
    const written = this.#scanner.until('/').replaceAll('${\\q($)}', '$');
    const source = written.replace(/\\[^]/g, (escape) => (escape === '\\/' ? '/' : escape));
    return pattern(this.#scanner.textOf(source), this.#scanner.match(PATTERN_FLAGS)!);
  }

  #array(target: Scalar): void {
    const array: PerlArray = { kind: 'array', items: [] };
    target.value = array;
    this.#list(']', () => {
      const item = scalar();
      array.items.push(item);
      this.#value(item);
    });
  }

  #hash(target: Scalar): void {
    const hash: PerlHash = { kind: 'hash', pairs: [] };
    target.value = hash;
    this.#list('}', () => {
      const key = this.#key();
      const value = scalar();
      hash.pairs.push([key, value]);
      this.#indexes.get(hash)?.set(key, value);
      this.#scanner.expect('=>');
      this.#value(value);
    });
  }

  #list(end: string, readItem: () => void): void {
    while (!this.#scanner.accept(end)) {
      readItem();
      if (this.#scanner.peek() !== end) this.#scanner.expect(',');
    }
  }

  #key(): string {
    return this.#scanner.string() ?? this.#scanner.match(BARE_KEY) ?? this.#scanner.fail();
  }

  #reference(target: Scalar): void {
    if (this.#scanner.peek() === '$') {
      target.value = this.#variable();
    } else {
      target.value = scalar();
      this.#value(target.value);
    }
  }

  #blessed(target: Scalar): void {
    const object = this.#referent(this.#value(target));
    this.#scanner.expect(',');
    object.blessed = this.#scanner.string() ?? this.#scanner.fail();
    this.#scanner.expect(')');
  }

  /** Reads a path from `$M`, such as `${$M->[0]}->{'a'}[1]`, and gives the scalar that it leads to. */
  #variable(): Scalar {
    const scanner = this.#scanner;
    let found = this.#root;
    if (!scanner.accept('$M')) {
      scanner.expect('${');
      found = this.#scalar(this.#referent(this.#variable()));
      scanner.expect('}');
    }
    while (scanner.accept('->') || scanner.peek() === '[' || scanner.peek() === '{') {
      found = this.#scalar(this.#element(this.#referent(found)));
    }
    return found;
  }

  #element(container: Thing): Thing | undefined {
    const scanner = this.#scanner;
    if (container.kind === 'array') {
      scanner.expect('[');
      const index = Number(scanner.match(INTEGER));
      scanner.expect(']');
      return container.items[index];
    }
    if (container.kind !== 'hash') return undefined;
    scanner.expect('{');
    const key = this.#key();
    scanner.expect('}');
    if (!this.#indexes.has(container)) this.#indexes.set(container, new Map(container.pairs));
    return this.#indexes.get(container)!.get(key);
  }

  #referent({ value }: Scalar): Thing {
    return typeof value === 'object' ? value : this.#scanner.fail();
  }

  #scalar(thing: Thing | undefined): Scalar {
    return thing?.kind === 'scalar' ? thing : this.#scanner.fail();
  }
}
