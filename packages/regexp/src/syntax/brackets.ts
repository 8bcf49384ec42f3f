import { CharSet, LAST_CODE_POINT, type Range } from '../unicode/char-set';
import { posixClass } from '../unicode/classes';
import { fold, withOtherCases } from '../unicode/folding';
import { literal, readCharacterEscape, readClassEscape } from './characters';
import { foldingOf } from './flags';
import type { Scanner } from './scanner';
import { choice, type Node } from './tree';

/** What a bracketed class lists. */
interface Members {
  negated: boolean;
  ranges: Range[];
  classes: CharSet[];
  /** The sequences of `\N{...}`. */
  strings: number[][];
}

/** `[...]`, from just after the bracket. */
export function readBrackets(scanner: Scanner): Node {
  const members = readMembers(scanner);
  const { negated, ranges, classes } = members;
  const set: Node = { kind: 'set', set: setOf(scanner, members) };
  if (negated) return set;
  const folding = foldingOf(scanner.flags);
  const folded = (code: number) =>
    folding && code <= LAST_CODE_POINT ? fold(String.fromCodePoint(code), folding) : '';
  const singles = ranges.flatMap(([low, high]) => (low === high ? low : []));
  const isOneLetter = singles.every((code) => code === singles[0] || (folded(code) || 0) === folded(singles[0]));
  if (isOneLetter && singles.length === ranges.length && singles.length > 0) {
    if (classes.length + members.strings.length === 0) return literal(scanner, [singles[0]]);
  }
  // Under /i a character that is named by itself also matches what it folds to: [ß] matches "ss".
  const strings = [
    ...members.strings.map((codes) => ({ codes, length: codes.length })),
    ...singles.map((code) => ({ codes: [code], length: [...folded(code)].length })).filter(({ length }) => length > 1),
  ].sort((a, b) => b.length - a.length);
  return choice([...strings.map(({ codes }) => literal(scanner, codes)), set]);
}

/** `[...]` where only single characters can match. */
export function readBracketedSet(scanner: Scanner): CharSet {
  return setOf(scanner, readMembers(scanner));
}

/** The listed characters, in every case under /i. */
export function listedSet(scanner: Scanner, ranges: Range[]): CharSet {
  const folding = foldingOf(scanner.flags);
  return folding ? withOtherCases(CharSet.ranging(ranges), folding) : CharSet.ranging(ranges);
}

function setOf(scanner: Scanner, { negated, ranges, classes, strings }: Members): CharSet {
  const firsts = negated ? strings.map(([code]): Range => [code, code]) : [];
  const set = CharSet.union([listedSet(scanner, ranges.concat(firsts)), ...classes]);
  return negated ? set.not() : set;
}

function readMembers(scanner: Scanner): Members {
  const opened = scanner.at;
  const skipBlanks = () => scanner.flags.x === 2 && scanner.take(/[ \t]*/y);
  const readMember = () => {
    if (scanner.done) scanner.fail('Unmatched [', opened);
    const member =
      readPosixClass(scanner) ?? (scanner.eat('\\') ? readEscape(scanner) : [scanner.next().codePointAt(0)!]);
    skipBlanks();
    return member;
  };
  skipBlanks();
  const members: Members = { negated: scanner.eat('^'), ranges: [], classes: [], strings: [] };
  const add = (member: CharSet | number[]) => {
    if (member instanceof CharSet) members.classes.push(member);
    else if (member.length > 1) members.strings.push(member);
    else members.ranges.push([member[0], member[0]]);
  };
  skipBlanks();
  do {
    const low = readMember();
    if (!scanner.eat('-')) {
      add(low);
      continue;
    }
    skipBlanks();
    const high = low instanceof CharSet || scanner.sees(']') ? undefined : readMember();
    if (low instanceof CharSet || !Array.isArray(high)) [low, [0x2d], ...(high ? [high] : [])].forEach(add);
    else if (low[0] > high[0]) scanner.fail('Invalid [] range');
    else members.ranges.push([low[0], high[0]]);
  } while (!scanner.eat(']'));
  return members;
}

function readEscape(scanner: Scanner): CharSet | number[] {
  return scanner.eat('b') ? [8] : (readClassEscape(scanner) ?? readCharacterEscape(scanner));
}

/** `[:alpha:]`, if it comes next. As in Perl, what hardly looks like such a class is ordinary characters. */
export function readPosixClass(scanner: Scanner): CharSet | undefined {
  const reserved = scanner.take(/\[([=.])(?:[\w-]*|.)\1\](?!$)/sy);
  if (reserved) scanner.fail(`POSIX syntax [${reserved[1]} ${reserved[1]}] is reserved for future extensions`);
  const found = scanner.take(/\[:(\^?)([a-z\d_-]{3,14}):\]/y);
  if (!found) return undefined;
  const set =
    posixClass(found[2], scanner.flags.a > 0, scanner.flags.i) ?? scanner.fail(`POSIX class ${found[0]} unknown`);
  return found[1] ? set.not() : set;
}
