import { CharSet, LAST_CODE_POINT, type Range } from '../unicode/char-set';
import { posixClass } from '../unicode/classes';
import { fold, withOtherCases } from '../unicode/folding';
import { literal, readCharacterEscape, readClassEscape } from './characters';
import type { Scanner } from './scanner';
import { choice, type Node } from './tree';

const BACKSPACE = 8;
const HYPHEN = 0x2d;

/** A character, a class, or the sequence of a `\N{...}`. */
type Member = number | CharSet | number[];

/** What a bracketed class lists. */
interface Members {
  negated: boolean;
  ranges: Range[];
  classes: CharSet[];
  strings: number[][];
}

/** The escapes for a character that `(?[...])` allows. */
const STRICT_ESCAPE = /x\{|x[\da-fA-F]{2}(?![\da-fA-F])|[0-7]{3}(?![0-7])|[oNcatnfre]|[^a-zA-Z\d]/y;

/** `[...]`, from just after the bracket. */
export function readBrackets(scanner: Scanner): Node {
  const members = readMembers(scanner, false);
  const { negated, ranges, classes, strings } = members;
  if (negated) return { kind: 'set', set: setOf(scanner, members) };
  const folding = scanner.folding;
  const singles = ranges.flatMap(([low, high]) => (low === high && low <= LAST_CODE_POINT ? low : []));
  const folds = singles.map((code) => String.fromCodePoint(code)).map((char) => (folding ? fold(char, folding) : char));
  // [s] is the text "s", and joins the text beside it.
  const holdsOnlySingles = singles.length === ranges.length && classes.length + strings.length === 0;
  if (holdsOnlySingles && new Set(folds).size === 1) return literal(scanner, [singles[0]]);
  // Under /i a character that is named by itself also matches what it folds to: [ß] matches "ss".
  const texts = [
    ...strings.map((codes) => ({ codes, length: codes.length })),
    ...singles.map((code, index) => ({ codes: [code], length: [...folds[index]].length })),
  ].filter(({ length }) => length > 1);
  const longestFirst = texts.sort((a, b) => b.length - a.length).map(({ codes }) => literal(scanner, codes));
  return choice([...longestFirst, { kind: 'set', set: setOf(scanner, members) }]);
}

/** `[...]` inside `(?[...])`, where only single characters can match and what is doubtful is an error. */
export function readStrictBrackets(scanner: Scanner): CharSet {
  return setOf(scanner, readMembers(scanner, true));
}

/** The listed characters, in every case under /i. */
export function listedSet(scanner: Scanner, ranges: Range[]): CharSet {
  const folding = scanner.folding;
  return folding ? withOtherCases(CharSet.ranging(ranges), folding) : CharSet.ranging(ranges);
}

function setOf(scanner: Scanner, { negated, ranges, classes }: Members): CharSet {
  const set = CharSet.union([listedSet(scanner, ranges), ...classes]);
  return negated ? set.not() : set;
}

function readMembers(scanner: Scanner, strict: boolean): Members {
  const opened = scanner.at;
  const skipBlanks = () => scanner.flags.x === 2 && scanner.take(/[ \t]*/y);
  const readMember = (): Member => {
    if (scanner.done) scanner.fail('Unmatched [', opened);
    const member = scanner.eat('\\')
      ? readMemberEscape(scanner, strict)
      : (readPosixClass(scanner) ?? scanner.next().codePointAt(0)!);
    skipBlanks();
    return member;
  };
  skipBlanks();
  const members: Members = { negated: scanner.eat('^'), ranges: [], classes: [], strings: [] };
  const add = (member: Member | undefined) => {
    if (typeof member === 'number') members.ranges.push([member, member]);
    else if (member instanceof CharSet) members.classes.push(member);
    else if (member) members.strings.push(member);
  };
  skipBlanks();
  do {
    const low = readMember();
    if (!scanner.eat('-')) {
      add(low);
      continue;
    }
    skipBlanks();
    const isLast = scanner.sees(']');
    const high = isLast || typeof low !== 'number' ? undefined : readMember();
    if (typeof low === 'number' && typeof high === 'number') {
      members.ranges.push(low <= high ? [low, high] : scanner.fail('Invalid [] range'));
    } else if (strict && !isLast) scanner.fail('False [] range');
    else [low, HYPHEN, high].forEach(add);
  } while (!scanner.eat(']'));
  return members;
}

/** An escape as it reads in brackets, from just after the backslash. */
export function readMemberEscape(scanner: Scanner, strict: boolean): Member {
  const member = scanner.eat('b') ? BACKSPACE : readClassEscape(scanner);
  if (member !== undefined) return member;
  if (strict && !scanner.sees(STRICT_ESCAPE)) scanner.fail('Unrecognized escape in (?[...])');
  const codes = readCharacterEscape(scanner);
  if (codes.length === 1) return codes[0];
  return strict ? scanner.fail('\\N{} here is restricted to one character') : codes;
}

/** `[:alpha:]`, if it comes next. As in Perl, what hardly looks like such a class is ordinary characters. */
export function readPosixClass(scanner: Scanner): CharSet | undefined {
  const reserved = scanner.take(/\[([=.])(?:[\w-]+|.|(?=...))\1\]/sy);
  if (reserved) scanner.fail(`POSIX syntax [${reserved[1]} ${reserved[1]}] is reserved for future extensions`);
  const found = scanner.take(/\[:(\^?)([a-z\d_.-]{3,14}):\]/y);
  if (!found) return undefined;
  const set = posixClass(found[2], scanner.isAscii, scanner.flags.i) ?? scanner.fail(`POSIX class ${found[0]} unknown`);
  return found[1] ? set.not() : set;
}
