import { MAX_NESTING } from '../limits';
import type { CharSet } from '../unicode/char-set';
import { listedSet, readMemberEscape, readPosixClass, readStrictBrackets } from './brackets';
import { changeFlags } from './flags';
import type { Scanner } from './scanner';

/** The size of a set is limited because `a ^ b` repeats both sides, so that a chain of them doubles at every link. */
const MAX_SOURCE_LENGTH = 1_000_000;

/** `(?[ [a-z] - [aeiou] ])`, from just after `(?[`. */
export function readSetExpression(scanner: Scanner): CharSet {
  scanner.flags = { ...scanner.flags, x: 2 };
  const set = readUnion(scanner);
  scanner.expect('])', 'Syntax error in (?[...])');
  return set;
}

function readUnion(scanner: Scanner): CharSet {
  return readOperations(scanner, /[-+|^]/y, () => readOperations(scanner, /&/y, () => readOperand(scanner)));
}

function readOperations(scanner: Scanner, operators: RegExp, readSide: () => CharSet): CharSet {
  let set = readSide();
  for (let count = 1, operator; (operator = scanner.take(operators)); count++) {
    set = combine(set, operator[0], readSide());
    if (count > MAX_NESTING || set.source.length > MAX_SOURCE_LENGTH) scanner.tooDeep();
  }
  return set;
}

function combine(left: CharSet, operator: string, right: CharSet): CharSet {
  if (operator === '&') return left.without(right.not());
  if (operator === '-') return left.without(right);
  return operator === '^' ? left.without(right).or(right.without(left)) : left.or(right);
}

function readOperand(scanner: Scanner): CharSet {
  scanner.skipIgnored();
  const set = scanner.nested(() => readPosixClass(scanner) ?? readBareOperand(scanner));
  scanner.skipIgnored();
  return set;
}

function readBareOperand(scanner: Scanner): CharSet {
  if (scanner.eat('!')) return readOperand(scanner).not();
  if (scanner.eat('[')) return readStrictBrackets(scanner);
  if (scanner.eat('\\')) return readEscape(scanner);
  const interpolated = scanner.take(/\(\?(\^[imsxnau]*):\(\?\[/y);
  if (!interpolated) scanner.expect('(', 'Unexpected character in (?[...])');
  const flags = changeFlags(scanner.flags, interpolated?.[1] ?? '');
  scanner.flags = typeof flags === 'string' ? scanner.fail(flags) : flags;
  const set = interpolated ? readSetExpression(scanner) : readUnion(scanner);
  scanner.expect(')', 'Unmatched ( in (?[...])');
  return set;
}

function readEscape(scanner: Scanner): CharSet {
  const member = readMemberEscape(scanner, true);
  return typeof member === 'number' ? listedSet(scanner, [[member, member]]) : (member as CharSet);
}
