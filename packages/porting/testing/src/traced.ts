import {
  type ArrayHandler,
  canShortcut,
  construct,
  type HandleHandler,
  type HashHandler,
  type Key,
  type KindName,
  nameOf,
  PerltieError,
  show,
} from '@perltie/core';

const TIE_METHODS = [
  ...['FETCH', 'STORE', 'EXISTS', 'DELETE', 'CLEAR', 'UNTIE', 'DESTROY'],
  ...['FIRSTKEY', 'NEXTKEY', 'SCALAR'],
  ...['FETCHSIZE', 'STORESIZE', 'EXTEND', 'PUSH', 'POP', 'SHIFT', 'UNSHIFT', 'SPLICE'],
];

/** Each optional method, with those that it stands in for. */
const SHORTCUTS = new Map([
  ['KEYS', ['FIRSTKEY', 'NEXTKEY']],
  ['PEEK', ['FETCH']],
  ['HOLDS', ['EXISTS']],
  ['ASSIGN', ['CLEAR', 'STORE']],
  ['RESTORE', ['STORE']],
  ['UPDATE', ['STORE']],
]);

/**
 * The members that a tracer does not pass on. The listener has a use for DESTROY even where the handler has none, and
 * is to see `memoize` call EXISTS and then FETCH, as Perl's does.
 */
const WITHHELD = ['DESTROY_AT_EXIT', 'LOOKUP'];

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
export type Traced<H = HashHandler> = H & { readonly traced: H; DESTROY?(): void };

interface TracedConstructor {
  new <A extends unknown[], H extends object = HashHandler>(
    listener: Listener,
    Handler:
      | { TIEHASH(...args: A): H }
      | { TIEARRAY(...args: A): H }
      | { TIEHANDLE(...args: A): H }
      | (new (...args: A) => H)
      | (H & (HashHandler | ArrayHandler | HandleHandler) & { prototype?: never }),
    ...args: A
  ): Traced<H>;
}

/** What makes the handler of another kind of variable, in the form that the constructor takes. */
const madeFor = (kind: KindName, Handler: unknown, args: unknown[]) => ({
  TIEHASH: () => construct(kind, Handler, args),
});

/** The names of an object's members, inherited ones included. */
function membersOf(object: object): string[] {
  const parent = Reflect.getPrototypeOf(object);
  const inherited = parent && Reflect.getPrototypeOf(parent) ? membersOf(parent) : [];
  return [...Object.getOwnPropertyNames(object), ...inherited];
}

/**
 * `tie({}, Traced, listener, Handler, ...args)` reports each call on the handler, and changes nothing else. It takes an
 * array, a handle or a scalar in the same way.
 */
export const Traced = class Traced {
  readonly traced: Record<string, unknown>;
  readonly #listener: Listener;

  constructor(listener: Listener, Handler: unknown, ...args: unknown[]) {
    if (typeof listener !== 'function') {
      throw new PerltieError('ERR_BAD_ARGUMENT', `${nameOf(this)}: listener must be a function; got ${show(listener)}`);
    }
    this.#listener = listener;
    this.traced = construct('hash', Handler, args) as Record<string, unknown>;
    // Errors and console.log name a handler by its constructor.
    Object.defineProperty(this, 'constructor', { value: this.traced.constructor });
    this.#hideUnused();
    const members = membersOf(this.traced).filter((name) => !WITHHELD.includes(name));
    for (const name of members) if (!(name in this)) this.#forward(name);
  }

  static TIEHASH(listener: Listener, Handler: unknown, ...args: unknown[]): Traced {
    return new this(listener, Handler, ...args);
  }

  static TIEARRAY(listener: Listener, Handler: unknown, ...args: unknown[]): Traced {
    return new this(listener, madeFor('array', Handler, args));
  }

  static TIEHANDLE(listener: Listener, Handler: unknown, ...args: unknown[]): Traced {
    return new this(listener, madeFor('handle', Handler, args));
  }

  static TIESCALAR(listener: Listener, Handler: unknown, ...args: unknown[]): Traced {
    return new this(listener, madeFor('scalar', Handler, args));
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
