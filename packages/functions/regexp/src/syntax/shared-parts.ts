import { BoundedCache } from '@perltie/text/internal';
import { MAX_NESTING } from '../limits';
import type { Scanner } from './scanner';
import type { Node } from './tree';

// Large patterns are put together from a few classes and groups, each of them thousands of times. Each is read once,
// and the trees share its nodes.

/** A number for all that can change the meaning of a class or a group. */
function flagsOf({ flags: { i, m, s, x, a }, isAsciiByDefault, isAscii }: Scanner): number {
  return +i + 2 * +m + 4 * +s + 8 * +isAsciiByDefault + 16 * +isAscii + 32 * x + 96 * a;
}

/** The rest of a class with no bracket inside it. */
const SIMPLE_CLASS = /(?:[^\\[\]]|\\.){1,400}\]/y;

const classes = /* @__PURE__ */ new BoundedCache<Node>(2000, 50_000);

/** The rest of a bracketed class, which `read` reads unless it is known. */
export function sharedClass(scanner: Scanner, read: (scanner: Scanner) => Node): Node {
  const { at } = scanner;
  const text = scanner.takeText(SIMPLE_CLASS);
  if (text === undefined) return read(scanner);
  const key = `${flagsOf(scanner)}:${text}`;
  const known = classes.get(key);
  if (known) return known;
  scanner.at = at;
  const node = read(scanner);
  if (scanner.at === at + text.length) classes.set(key, node);
  return node;
}

/** How many of a group's first characters are its key in the cache. Its end is not known until it has been read. */
const HEAD = 32;
const LONGEST_GROUP = 4000;
const MOST_GROUPS_INSIDE = 40;

/** What may mean something else in another pattern: any group but `(?:...)`, a reference, `\G` or `\K`. */
const DEPENDENT = /\((?!\?:)|\\[1-9gkGK]/;

/** A tree takes this many times the memory of its text. */
const TREE_SIZE = 20;

const groups = /* @__PURE__ */ new BoundedCache<{ text: string; node: Node }>(1000, 4_000_000);

/** The rest of a `(?:...)`, which `read` reads unless it is known. */
export function sharedGroup(scanner: Scanner, read: () => Node): Node {
  const { at, source } = scanner;
  if (scanner.depth + MOST_GROUPS_INSIDE > MAX_NESTING) return read();
  const key = `${flagsOf(scanner)}:${source.slice(at, at + HEAD)}`;
  const known = groups.get(key);
  if (known && source.slice(at, at + known.text.length) === known.text) {
    scanner.at += known.text.length;
    return known.node;
  }
  const node = read();
  const text = source.slice(at, scanner.at);
  if (text.length < HEAD || text.length > LONGEST_GROUP) return node;
  if (DEPENDENT.test(text) || text.split('(').length > MOST_GROUPS_INSIDE) return node;
  // A slice keeps the whole of its source alive.
  groups.set(key, { text, node }, TREE_SIZE * text.length + (scanner.isShared ? 0 : source.length));
  scanner.isShared = true;
  return node;
}
