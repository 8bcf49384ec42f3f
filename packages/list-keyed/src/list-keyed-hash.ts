import {
  clear,
  del,
  exists,
  get,
  type HashOf,
  nameOf,
  peekKeys,
  PerltieError,
  scalar,
  set,
  show,
  tie,
  tied,
} from '@perltie/core';
import { anyHash, checkArgument, checkOptions, flag, ListedHash, optional, textKey } from '@perltie/kit';
import { StdHash } from '@perltie/std-hash';

/** The keys that lead to a value, outermost first. */
export type Path = readonly (string | number)[];

export interface ListKeyedOptions {
  /** Whether reads create the levels above the key, as in Perl. The default is true. */
  autovivify?: boolean | 0 | 1;
}

const OPTIONS = { autovivify: optional(flag, true) };

type Level = Record<string | number, unknown>;

const isLevel = (value: unknown): value is Level =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/**
 * Perl's Tie::ListKeyedHash: a tree of hashes, reached by a list of keys. `V` is the type of a value at any depth, so
 * leave it `unknown` if you read branches too.
 */
export class ListKeyedHash<V = unknown> extends ListedHash {
  readonly #root: Level;
  /** The handler of the top level, unless that is the caller's object. Unlike an object, it keeps any keys in order. */
  readonly #own: StdHash | undefined;
  readonly #autovivify: boolean;

  /** Works on `existing` in place, if it is given. */
  constructor(existing?: object, options?: ListKeyedOptions) {
    super();
    checkArgument(nameOf(this), 'existing', optional(anyHash), existing);
    const own = existing ? undefined : tie({}, StdHash);
    this.#root = (existing ?? own) as Level;
    this.#own = own && tied(own);
    this.#autovivify = checkOptions(nameOf(this), OPTIONS, options).autovivify;
  }

  FETCH(key: string | Path): V | undefined {
    return this.get(this.#pathOf(key));
  }

  STORE(key: string | Path, value: V): void {
    this.put(this.#pathOf(key), value);
  }

  EXISTS(key: string | Path): boolean {
    return this.exists(this.#pathOf(key));
  }

  DELETE(key: string | Path): V | undefined {
    return this.delete(this.#pathOf(key));
  }

  override CLEAR(): void {
    this.clear();
  }

  SCALAR(): number {
    return scalar(this.#root);
  }

  KEYS(): string[] {
    return peekKeys(this.#root);
  }

  HOLDS(key: string | Path): boolean {
    const path = this.#pathOf(key);
    const parent = this.#parent(path, false);
    return parent !== undefined && exists(parent, path[path.length - 1]);
  }

  protected override front(): string | undefined {
    return this.#own ? this.#own.FIRSTKEY() : this.KEYS()[0];
  }

  /** The value or the branch at a path. The empty path gives the whole tree. */
  get(path: readonly []): HashOf<unknown>;
  get(path: Path): V | undefined;
  get(path: Path): unknown {
    if (Array.isArray(path) && path.length === 0) return this.#root;
    const parent = this.#parent(path, this.#autovivify);
    return parent && this.#child(parent, path[path.length - 1]);
  }

  /** Sets the value at a path, creating the levels above it. Returns the value. */
  put(path: Path, value: V): V {
    return set(this.#parent(path, true)!, path[path.length - 1], value);
  }

  /** Whether there is anything at a path. */
  exists(path: Path): boolean {
    const parent = this.#parent(path, this.#autovivify);
    return parent !== undefined && exists(parent, path[path.length - 1]);
  }

  /** Removes the value or the branch at a path, and returns it. */
  delete(path: Path): V | undefined {
    const parent = this.#parent(path, this.#autovivify);
    return parent && (del(parent, path[path.length - 1]) as V | undefined);
  }

  /** Removes everything. */
  clear(): void {
    clear(this.#root);
  }

  #pathOf(key: string | Path): Path {
    if (typeof key !== 'string') return key;
    // A top-level key may itself hold the separator, and must still be found when it is listed.
    return key.includes('\x1c') && !exists(this.#root, key) ? key.split('\x1c') : [key];
  }

  /** The level that holds the last key of a path. */
  #parent(path: Path, create: boolean): Level | undefined {
    this.#check(path);
    let level = this.#root;
    for (let depth = 0; depth < path.length - 1; depth++) {
      let below = this.#child(level, path[depth]);
      if (below == null) {
        if (!create) return undefined;
        set(level, path[depth], Object.create(null));
        below = get(level, path[depth]);
      }
      if (!isLevel(below)) {
        const where = `${JSON.stringify(path.slice(0, depth + 1))} holds ${show(below)}, not a hash`;
        throw new PerltieError(
          'ERR_NOT_A_REFERENCE',
          `${nameOf(this)}: cannot reach ${JSON.stringify(path)}: ${where}`,
        );
      }
      level = below;
    }
    return level;
  }

  #child(level: Level, key: string | number): unknown {
    if (level === this.#root && this.#own) return this.#own.FETCH(textKey(this, key));
    return Object.hasOwn(level, key) ? level[key] : undefined;
  }

  #check(path: Path): void {
    if (!Array.isArray(path) || path.length === 0) {
      throw new PerltieError('ERR_BAD_KEY', `${nameOf(this)}: a path is a list of one key or more; got ${show(path)}`);
    }
    for (const key of path as Path) if (typeof key !== 'string') textKey(this, key);
  }
}
