import {
  accessTo,
  asHash,
  assign,
  canShortcut,
  clear,
  del,
  exists,
  type HashOf,
  holds,
  kindOf,
  multi,
  nameOf,
  peek,
  peekKeys,
  PerltieError,
  scalar,
  set,
  show,
  tie,
  tied,
} from '@perltie/core';
import { badArgument, isLiteral } from '@perltie/core/internal';
import { anyHash, Beneath, checkArgument, checkOptions, flag, Layer, optional, textKey } from '@perltie/kit';
import { StdHash } from '@perltie/std-hash';
import { childOf, givesCopyOf, isLevel, type Level, propertyOf } from './levels';

/** The keys that lead to a value, outermost first. */
export type Path = readonly (string | number)[];

/** The options of ListKeyedHash. */
export interface ListKeyedOptions {
  /** Whether reads create the levels above the key, as in Perl. The default is true. */
  autovivify?: boolean | 0 | 1 | undefined;
}

const OPTIONS = { autovivify: optional(flag, true) };

/**
 * Perl's Tie::ListKeyedHash: a tree of hashes, reached by a list of keys. `V` is the type of a value at any depth, so
 * leave it `unknown` if you read branches too.
 */
export class ListKeyedHash<V = unknown> extends Layer {
  /** The top level as a hash beneath. There is none for a plain object. */
  readonly #beneath: Beneath<unknown, string> | undefined;
  readonly #root: Level;
  /** The handler of the top level, unless that is the caller's object. Unlike an object, it keeps any keys in order. */
  readonly #own: StdHash | undefined;
  readonly #autovivify: boolean;

  /** Works on `existing` in place, if it is given. */
  constructor(existing?: object, options?: ListKeyedOptions) {
    const { name } = new.target;
    checkArgument(name, 'existing', optional(anyHash), existing);
    const own = existing ? undefined : tie({}, StdHash);
    const root = (own ?? (isLiteral(existing!) ? existing : asHash(existing!))) as HashOf<unknown>;
    const beneath = kindOf(root) && new Beneath<unknown, string>(accessTo(root));
    super(beneath);
    this.#beneath = beneath;
    this.#root = root;
    this.#own = own && tied(own);
    this.#autovivify = checkOptions(name, OPTIONS, options).autovivify;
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

  /** Builds the new tree apart, so that this is as atomic as `assign` on the top level. */
  ASSIGN(pairs: readonly (readonly [string | Path, V])[]): void {
    const apart = canShortcut(this, 'ASSIGN', 'put', 'clear') ? new ListKeyedHash<V>() : undefined;
    if (!apart) this.CLEAR();
    for (const [key, value] of pairs) (apart ?? this).STORE(key, value);
    if (apart) assign(this.#root, apart.#root);
  }

  SCALAR(): number {
    return this.#beneath?.count() ?? scalar(this.#root);
  }

  KEYS(): string[] {
    return peekKeys(this.#root);
  }

  HOLDS(key: string | Path): boolean {
    const path = this.#pathOf(key);
    const parent = this.#peekParent(path);
    return parent !== undefined && holds(parent, path[path.length - 1]);
  }

  /** A joined key and the list of its parts lead to one entry. Only the top level is asked how it spells. */
  FOLD(key: string | Path): string | undefined {
    const path = this.#pathOf(key);
    this.#check(path);
    const [top, ...below] = path.map(String);
    const spelling = this.#beneath ? this.#beneath.spellingOf(top) : top;
    return below.length === 0 || spelling === undefined ? spelling : multi(spelling, ...below);
  }

  PEEK(key: string | Path): V | undefined {
    if (!canShortcut(this, 'PEEK', 'get')) return this.FETCH(key);
    const path = this.#pathOf(key);
    if (Array.isArray(path) && path.length === 0) return this.#root as V;
    const parent = this.#peekParent(path);
    return parent && (peek(parent, path[path.length - 1]) as V | undefined);
  }

  RESTORE(key: string | Path, value: V): void {
    if (!canShortcut(this, 'RESTORE', 'put')) return this.STORE(key, value);
    this.#change(this.#pathOf(key), true, (parent, last) => {
      if (kindOf(parent)) accessTo(parent).restore(String(last), value);
      else set(parent, last, value);
    });
  }

  protected override front(): string | undefined {
    return this.#own ? this.#own.FIRSTKEY() : this.KEYS()[0];
  }

  /** The value or the branch at a path. The empty path gives the whole tree. */
  get(path: readonly []): HashOf<unknown>;
  get(path: Path): V | undefined;
  get(path: Path): unknown {
    if (Array.isArray(path) && path.length === 0) return this.#root;
    const parent = this.#parent(path);
    return parent && this.#child(parent, path[path.length - 1]);
  }

  /** Sets the value at a path, creating the levels above it. Returns the value. */
  put(...args: [path: Path, value: V]): V {
    const [path, value] = args;
    const given: number = args.length;
    if (given !== 2) throw badArgument(`${nameOf(this)}: put takes two arguments, a path and a value`, given);
    this.#change(path, true, (parent, last) => set(parent, last, value));
    return value;
  }

  /** Whether there is anything at a path. */
  exists(path: Path): boolean {
    const parent = this.#parent(path);
    return parent !== undefined && exists(parent, path[path.length - 1]);
  }

  /** Removes the value or the branch at a path, and returns it. */
  delete(path: Path): V | undefined {
    return this.#change(path, this.#autovivify, del) as V | undefined;
  }

  /** Removes everything. */
  clear(): void {
    clear(this.#root);
  }

  #pathOf(key: string | Path): Path {
    if (typeof key !== 'string') return key;
    // A top-level key may itself hold the separator, and must still be found when it is listed.
    return key.includes('\x1c') && !holds(this.#root, key) ? key.split('\x1c') : [key];
  }

  /** The level that holds the last key of a path, for a read. */
  #parent(path: Path): Level | undefined {
    this.#check(path);
    let level = this.#root;
    for (let depth = 0; depth < path.length - 1; depth++) {
      const below = this.#child(level, path[depth]);
      if (below == null) return this.#autovivify ? this.#change(path, true, (parent) => parent) : undefined;
      level = this.#asLevel(below, path, depth);
    }
    return level;
  }

  /** The same, with nothing created, loaded or used. */
  #peekParent(path: Path): Level | undefined {
    this.#check(path);
    let level = this.#root;
    for (let depth = 0; depth < path.length - 1; depth++) {
      const below = peek(level, path[depth]);
      if (below == null) return undefined;
      level = this.#asLevel(below, path, depth);
    }
    return level;
  }

  /** Calls `change` on the level that holds the last key. A level that is new, or a store's copy, is then stored. */
  #change<R>(path: Path, create: boolean, change: (parent: Level, last: string | number) => R): R | undefined {
    this.#check(path);
    const toStore: [above: Level, key: string | number, level: Level][] = [];
    let level = this.#root;
    for (let depth = 0; depth < path.length - 1; depth++) {
      const found = this.#child(level, path[depth]);
      if (found == null && !create) return undefined;
      const below = this.#asLevel(found ?? Object.create(null), path, depth);
      if (found == null || givesCopyOf(level, path[depth], below)) toStore.push([level, path[depth], below]);
      level = below;
    }
    const result = change(level, path[path.length - 1]);
    for (const [above, key, changed] of toStore.reverse()) set(above, key, changed);
    return result;
  }

  #asLevel(found: unknown, path: Path, depth: number): Level {
    if (isLevel(found)) return found;
    const where = `${JSON.stringify(path.slice(0, depth + 1))} holds ${show(found)}, not a hash`;
    throw new PerltieError('ERR_NOT_A_REFERENCE', `${nameOf(this)}: cannot reach ${JSON.stringify(path)}: ${where}`);
  }

  #child(level: Level, key: string | number): unknown {
    if (level !== this.#root) return childOf(level, key);
    return this.#own ? this.#own.FETCH(textKey(this, key)) : propertyOf(level, key);
  }

  #check(path: Path): void {
    if (!Array.isArray(path) || path.length === 0) {
      throw new PerltieError('ERR_BAD_KEY', `${nameOf(this)}: a path is a list of one key or more; got ${show(path)}`);
    }
    for (const key of path as Path) if (typeof key !== 'string') textKey(this, key);
  }
}
