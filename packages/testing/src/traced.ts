import { canShortcut, type HashHandler, type Key, nameOf, PerltieError, show, tied } from '@perltie/core';
import { tieFrom } from '@perltie/kit';

const TIE_METHODS = [
  'FETCH',
  'STORE',
  'EXISTS',
  'DELETE',
  'CLEAR',
  'FIRSTKEY',
  'NEXTKEY',
  'SCALAR',
  'UNTIE',
  'DESTROY',
];

/** Each optional method, with those that it stands in for. */
const SHORTCUTS = new Map([
  ['KEYS', ['FIRSTKEY', 'NEXTKEY']],
  ['PEEK', ['FETCH']],
  ['HOLDS', ['EXISTS']],
  ['ASSIGN', ['CLEAR', 'STORE']],
]);

/** One call on a handler, once it has returned or thrown. */
export interface Call {
  method: string;
  args: unknown[];
  /** What it returned, unless it threw. */
  result?: unknown;
  /** What it threw, if it did. */
  error?: unknown;
}

export type Listener = (call: Call) => void;

/** A tracer has the members of the handler that it traces, and that handler itself as `traced`. */
export type Traced<H = HashHandler> = H & { readonly traced: H };

interface TracedConstructor {
  new <A extends unknown[], H extends object = HashHandler>(
    listener: Listener,
    Handler: { TIEHASH(...args: A): H } | (new (...args: A) => H) | (H & HashHandler & { prototype?: never }),
    ...args: A
  ): Traced<H>;
}

/** The names of an object's members, inherited ones included. */
function membersOf(object: object): string[] {
  const parent = Reflect.getPrototypeOf(object);
  const inherited = parent && Reflect.getPrototypeOf(parent) ? membersOf(parent) : [];
  return [...Object.getOwnPropertyNames(object), ...inherited];
}

/** `tie({}, Traced, listener, Handler, ...args)` reports each call on the handler, and changes nothing else. */
export const Traced = class Traced {
  readonly traced: Record<string, unknown>;
  readonly #listener: Listener;

  constructor(listener: Listener, Handler: HashHandler, ...args: unknown[]) {
    if (typeof listener !== 'function') {
      throw new PerltieError('ERR_BAD_ARGUMENT', `${nameOf(this)}: listener must be a function; got ${show(listener)}`);
    }
    this.#listener = listener;
    this.traced = tied(tieFrom([Handler, ...args]))!;
    // Errors and console.log name a handler by its constructor.
    Object.defineProperty(this, 'constructor', { value: this.traced.constructor });
    this.#hideUnused();
    for (const name of membersOf(this.traced)) if (!(name in this)) this.#forward(name);
  }

  static {
    for (const method of [...TIE_METHODS, ...SHORTCUTS.keys()]) {
      const value = function (this: Traced, ...args: unknown[]) {
        return this.#call(method, args);
      };
      Object.defineProperty(this.prototype, method, { value, writable: true, configurable: true });
    }
  }

  /** Core does without a method that a handler lacks, or a shortcut that it has outgrown, so the tracer must too. */
  #hideUnused(): void {
    for (const method of [...TIE_METHODS, ...SHORTCUTS.keys()]) {
      const used = canShortcut(this.traced, method, ...(SHORTCUTS.get(method) ?? []));
      const overridden = Reflect.get(this, method) !== Reflect.get(Traced.prototype, method);
      if (!used && !overridden) Object.defineProperty(this, method, { value: undefined });
    }
  }

  /** Keeps `tied(h).push(...)` and the like working. */
  #forward(name: string): void {
    const { traced } = this;
    const method = (...args: unknown[]) => this.#call(name, args);
    Object.defineProperty(this, name, {
      get: () => (typeof traced[name] === 'function' ? method : traced[name]),
      set: (value: unknown) => (traced[name] = value),
    });
  }

  #call(method: string, args: unknown[]): unknown {
    let result;
    try {
      result = (this.traced[method] as (...args: unknown[]) => unknown)(...args);
      // An iterator can be read once, and the listener may want to read it.
      if (method === 'KEYS') result = [...(result as Iterable<Key>)];
    } catch (error) {
      this.#listener({ method, args, error });
      throw error;
    }
    this.#listener({ method, args, result });
    return result;
  }
} as unknown as TracedConstructor;
