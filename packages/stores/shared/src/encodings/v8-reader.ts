// Version 1 of the stored format has values in V8's serialization format. V8 itself cannot read all that its earlier
// versions wrote, such as an Error with a cause, and Bun has no V8. So they are read here.
import { define, newArrayBuffer, newError, newView } from './builders';
import { V8Tokens } from './v8-tokens';

const ERROR_CLASSES = new Map([
  ['E', 'EvalError'],
  ['R', 'RangeError'],
  ['F', 'ReferenceError'],
  ['S', 'SyntaxError'],
  ['T', 'TypeError'],
  ['U', 'URIError'],
]);
const ERROR_PARTS = new Map([
  ['m', 'message'],
  ['s', 'stack'],
  ['c', 'cause'],
]);
/** By bit, the lowest first. */
const REGEXP_FLAGS = 'gimyusldv';

export function readV8(bytes: Buffer): unknown {
  const input = new V8Tokens(bytes);
  if (input.tag() !== '\xff') throw new Error('it has no header');
  input.varint();
  return new V8Reader(input).value();
}

class V8Reader {
  readonly #input: V8Tokens;
  /** In the order in which they began. A later mention of one gives its index. */
  readonly #objects: unknown[] = [];

  constructor(input: V8Tokens) {
    this.#input = input;
  }

  value(): unknown {
    const input = this.#input;
    const tag = input.tag();
    // prettier-ignore
    switch (tag) {
      case '_': return undefined;
      case '0': return null;
      case 'T': return true;
      case 'F': return false;
      case 'I': return input.signedVarint();
      case 'U': return input.varint();
      case 'N': return input.double();
      case 'Z': return input.bigint();
      case 'S': return input.bytes().toString('utf8');
      case '"': return input.bytes().toString('latin1');
      case 'c': return input.bytes().toString('utf16le');
      case '^': return this.#mentioned(input.varint());
      case 'o': return this.#properties(this.#begin({}), '{');
      case 'a': return this.#properties(this.#begin(new Array(input.varint())), '@');
      case 'A': return this.#denseArray(input.varint());
      case ';': return this.#map();
      case "'": return this.#set();
      case 'r': return this.#error();
      case '\\': return this.#view();
      case 'D': return this.#begin(new Date(input.double()));
      case 'y': return this.#begin(Object(true));
      case 'x': return this.#begin(Object(false));
      case 'n': return this.#begin(Object(input.double()));
      case 'z': return this.#begin(Object(input.bigint()));
      case 's': return this.#begin(Object(this.value()));
      case 'R': return this.#begin(new RegExp(this.value() as string, flagsOf(input.varint())));
      case 'B': return this.#begin(newArrayBuffer(input.bytes()));
      case '~': return this.#begin(this.#resizableBuffer());
      default: throw new Error(`it has the unknown tag ${JSON.stringify(tag)}`);
    }
  }

  #begin<T>(object: T): T {
    this.#objects.push(object);
    return object;
  }

  #mentioned(index: number): unknown {
    if (index >= this.#objects.length) throw new Error('it refers to a part that it lacks');
    return this.#objects[index];
  }

  #properties(object: object, end: string): object {
    while (!this.#input.skips(end)) define(object, String(this.value()), this.value());
    // The count of properties, and then an array's length.
    this.#input.varint();
    if (Array.isArray(object)) this.#input.varint();
    return object;
  }

  #denseArray(length: number): object {
    const array = this.#begin<unknown[]>([]);
    while (array.length < length) {
      if (this.#input.skips('-')) array.length++;
      else array.push(this.value());
    }
    return this.#properties(array, '$');
  }

  #map(): object {
    const map = this.#begin(new Map());
    while (!this.#input.skips(':')) map.set(this.value(), this.value());
    this.#input.varint();
    return map;
  }

  #set(): object {
    const set = this.#begin(new Set());
    while (!this.#input.skips(',')) set.add(this.value());
    this.#input.varint();
    return set;
  }

  /** Its parts come in an order that depends on the version of V8. */
  #error(): object {
    const className = ERROR_CLASSES.get(this.#input.peekTag());
    if (className) this.#input.tag();
    const error = this.#begin(newError(className ?? 'Error'));
    while (!this.#input.skips('.')) {
      const part = ERROR_PARTS.get(this.#input.tag());
      if (!part) throw new Error('it has an unknown part of an Error');
      define(error, part, this.value());
    }
    return error;
  }

  #view(): object {
    const index = this.#objects.push(undefined) - 1;
    const view = newView(...(this.value() as Parameters<typeof newView>));
    this.#objects[index] = view;
    return view;
  }

  #resizableBuffer(): ArrayBuffer {
    const length = this.#input.varint();
    const maxLength = this.#input.varint();
    return newArrayBuffer(this.#input.bytes(length), maxLength);
  }
}

function flagsOf(bits: number): string {
  return [...REGEXP_FLAGS].filter((_, bit) => bits & (1 << bit)).join('');
}
