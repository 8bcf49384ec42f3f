import { NOT_NEWLINE, posixClass, VERTICAL } from '../unicode/classes';
import { literal, readCharacterEscape, readClassEscape } from './characters';
import type { Parser } from './grammar';
import { BRACED_COUNTS } from './quantifiers';
import type { Label } from './references';
import type { Scanner } from './scanner';
import { type BreakKind, choice, type Node, sequence } from './tree';

const CRLF: Node = { kind: 'text', text: '\r\n' };

/** `\R`, which never gives back half of a CRLF. */
export const LINE_BREAK = choice([
  CRLF,
  sequence([
    { kind: 'look', behind: false, negated: true, body: CRLF },
    { kind: 'set', set: VERTICAL },
  ]),
]);

const FIXED_MEANINGS: Record<string, Node> = {
  A: { kind: 'anchor', anchor: 'start' },
  z: { kind: 'anchor', anchor: 'end' },
  Z: { kind: 'anchor', anchor: 'lastLineEnd' },
  G: { kind: 'anchor', anchor: 'resume' },
  R: LINE_BREAK,
  X: { kind: 'cluster' },
};

/** An escape outside brackets, from just after the backslash. */
export function readEscape(parser: Parser): Node {
  const { scanner } = parser;
  const letter = scanner.take(/[AzZGRXKbBNC]/y)?.[0];
  if (letter === 'C') scanner.fail('\\C no longer supported');
  if (letter === 'N') return readNotNewline(scanner);
  if (letter === 'b' || letter === 'B') return readBoundary(scanner, letter);
  if (letter === 'K') {
    return parser.lookDepth > 0 ? scanner.fail('\\K not permitted in lookahead/lookbehind') : { kind: 'keep' };
  }
  if (letter) return FIXED_MEANINGS[letter];
  const label = readLabel(parser);
  if (label !== undefined) return backref(parser, label);
  const set = readClassEscape(scanner);
  return set ? { kind: 'set', set } : literal(scanner, readCharacterEscape(scanner));
}

export function backref({ scanner, references }: Parser, label: Label): Node {
  return { kind: 'backref', groups: references.groups(label), folding: scanner.folding };
}

/** `\N`, unless a character's name follows. */
function readNotNewline(scanner: Scanner): Node {
  const { at } = scanner;
  scanner.skipIgnored();
  if (!scanner.sees('{') || scanner.sees(BRACED_COUNTS)) return { kind: 'set', set: NOT_NEWLINE };
  if (scanner.at > at) scanner.fail('Missing braces on \\N{}');
  scanner.at--;
  return literal(scanner, readCharacterEscape(scanner));
}

function readBoundary(scanner: Scanner, letter: string): Node {
  const negated = letter === 'B';
  if (!scanner.eat('{')) return { kind: 'boundary', negated, word: posixClass('word', scanner.isAscii)! };
  const type = scanner.braced(`\\${letter}`);
  if (!/^(g|gcb|wb|sb|lb)$/.test(type)) scanner.fail(`'${type}' is an unknown bound type`);
  return { kind: 'break', negated, between: type === 'g' ? 'gcb' : (type as BreakKind) };
}

/** The group of `\1`, `\g{-1}` or `\k<name>`, if one comes next. */
function readLabel({ scanner, references }: Parser): Label | undefined {
  if (scanner.eat('k')) {
    const [open] = scanner.take(/[<'{]/y) ?? scanner.fail('Sequence \\k... not terminated');
    return references.name({ '<': '>', '{': '}' }[open] ?? open);
  }
  if (scanner.eat('g')) {
    const found = scanner.take(/(-?\d+)/y) ?? scanner.take(/\{[ \t]*(-?\d+)[^}]*\}/y);
    if (!found) return scanner.eat('{') ? references.name('}') : scanner.fail('Unterminated \\g... pattern');
    if (/^-?0/.test(found[1])) scanner.fail('Reference to invalid group 0');
    return found[1].startsWith('-') ? references.relative(Number(found[1])) : Number(found[1]);
  }
  const digits = scanner.take(/[1-9]\d*/y)?.[0];
  if (!digits) return undefined;
  // \10 is octal unless ten groups have opened by now.
  if (digits.length === 1 || digits[0] >= '8' || Number(digits) <= references.latest) return Number(digits);
  scanner.at -= digits.length;
  return undefined;
}
