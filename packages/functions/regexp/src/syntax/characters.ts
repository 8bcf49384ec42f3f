import { show } from '@perltie/core';
import { CharSet, isSurrogate, LAST_CODE_POINT } from '../unicode/char-set';
import { HORIZONTAL, posixClass, VERTICAL } from '../unicode/classes';
import { characterNamed } from '../unicode/database';
import { property } from '../unicode/properties';
import type { Scanner } from './scanner';
import { type Node, sequence } from './tree';

// The escapes here mean the same in a bracketed class and out of one. Each reader starts just after the backslash.

const CONTROLS: Record<string, number | undefined> = { a: 7, t: 9, n: 10, f: 12, r: 13, e: 27 };
const SHORTHANDS: Record<string, string> = { d: 'digit', s: 'space', w: 'word' };

/** The node that matches these characters in turn. */
export function literal(scanner: Scanner, codes: number[]): Node {
  const folding = scanner.folding;
  // As text, two surrogates would fuse into one character; and no string holds a code point beyond Unicode.
  const nodeFor = (code: number): Node =>
    isSurrogate(code) || code > LAST_CODE_POINT
      ? { kind: 'set', set: CharSet.of(code) }
      : { kind: 'text', text: String.fromCodePoint(code), folding };
  return codes.length === 1 ? nodeFor(codes[0]) : sequence(codes.map(nodeFor));
}

/** A run of characters that stand for themselves under any flags. It stops short of one that a quantifier may follow. */
const PLAIN_TEXT =
  /(?:[\w!"%&',/:;<=>@`~\xa1-\u1fff\u3001-\ud7ff-]|\\x[\da-fA-F]{2}|\\[ -/:-@]){1,256}(?![*+?{\s#\x85\u200e\u200f]|\(\?#)/y;
const PLAIN_ESCAPE = /\\(?:x(..)|(.))/g;

const unescaped = (_: string, hex?: string, char?: string) => char ?? String.fromCharCode(parseInt(hex!, 16));

/** A stretch of ordinary text, if one comes next. Most of a long pattern is that, and this reads it in one go. */
export function readPlainText(scanner: Scanner): Node | undefined {
  const source = scanner.takeText(PLAIN_TEXT);
  if (source === undefined) return undefined;
  const text = source.includes('\\') ? source.replace(PLAIN_ESCAPE, unescaped) : source;
  return { kind: 'text', text, folding: scanner.folding };
}

/** `\d`, `\H`, `\p{...}` and their kin, if one comes next. */
export function readClassEscape(scanner: Scanner): CharSet | undefined {
  const letter = scanner.take(/[dswhvp]/iy)?.[0];
  if (!letter) return undefined;
  const name = letter.toLowerCase();
  if (name === 'p') return readProperty(scanner, letter);
  const set = name === 'h' ? HORIZONTAL : name === 'v' ? VERTICAL : posixClass(SHORTHANDS[name], scanner.isAscii)!;
  return letter === name ? set : set.not();
}

function readProperty(scanner: Scanner, letter: string): CharSet {
  const text = scanner.eat('{') ? scanner.braced(`\\${letter}`) : scanner.take(/[a-z]/iy)?.[0];
  if (!text) scanner.fail(`\\${letter} needs a property, as one letter or in braces`);
  const name = text.replace(/^\s*\^/, '');
  const set = property(name, scanner.flags.i);
  if (set === 'unavailable') scanner.unsupported(`The Unicode property ${show(name)}`);
  if (!set) scanner.fail(`Can't find Unicode property definition ${show(name)}`);
  return (letter === 'P') === (name === text) ? set.not() : set;
}

/** An escape that stands for a character, or with `\N{...}` for several. One that means nothing is its own letter. */
export function readCharacterEscape(scanner: Scanner): number[] {
  const octal = scanner.take(/[0-7]{1,3}/y);
  if (octal) return [parseInt(octal[0], 8)];
  const char = scanner.next();
  switch (char) {
    case '':
      return scanner.fail('Trailing \\');
    case 'x':
      return [
        leadingNumber(scanner, scanner.eat('{') ? scanner.braced('\\x') : scanner.take(/[\da-f]{0,2}/iy)![0], 16),
      ];
    case 'o':
      scanner.expect('{', 'Missing braces on \\o{}');
      return [leadingNumber(scanner, scanner.braced('\\o') || scanner.fail('Empty \\o{}'), 8)];
    case 'c': {
      const [letter] = scanner.take(/[ -z|-~]/y) ?? scanner.fail('\\c needs a printable ASCII character other than {');
      return [letter.toUpperCase().charCodeAt(0) ^ 64];
    }
    case 'N':
      scanner.expect('{', '\\N in a character class must be a named character: \\N{...}');
      return readNamed(scanner);
    default:
      return [CONTROLS[char] ?? char.codePointAt(0)!];
  }
}

/** Perl reads digits as far as they go, and ignores the rest. */
function leadingNumber(scanner: Scanner, text: string, radix: 8 | 16): number {
  if (radix === 16 && /^[\da-f]{1,6}$/i.test(text)) return parseInt(text, 16);
  const digits = (radix === 8 ? /^(?:_?[0-7])*/ : /^(?:_?[\da-f])*/i).exec(text)![0].replaceAll('_', '');
  const code = BigInt(`${radix === 8 ? '0o' : '0x'}0${digits}`);
  return code < 2n ** 63n ? Number(code) : scanner.fail('Code point too large');
}

function readNamed(scanner: Scanner): number[] {
  const name = scanner.braced('\\N');
  if (name === '') scanner.fail("Unknown charname ''");
  if (!name.startsWith('U+')) {
    return [characterNamed(name) ?? scanner.unsupported(`The character name ${show(name)}`, 'write \\N{U+...}')];
  }
  return name
    .slice(2)
    .split('.')
    .map((digits) =>
      /^[\da-f](?:_?[\da-f])*$/i.test(digits)
        ? leadingNumber(scanner, digits, 16)
        : scanner.fail('Invalid hexadecimal number in \\N{U+...}'),
    );
}
