import { backref } from './escapes';
import { changeFlags } from './flags';
import type { Parser } from './grammar';
import { readSetExpression } from './set-expression';
import { sharedGroup } from './shared-parts';
import { choice, type Condition, type Embedded, EMPTY, type Look, type Node, type Verb } from './tree';

const LOOK = /\?(<?)([=!])|\*(?:([pn])l([ab])|(positive|negative)_look(ahead|behind)):/y;
const VERB = /\*(ACCEPT|COMMIT|FAIL|F|MARK|PRUNE|SKIP|THEN|(?=:))(?::([^)]*))?\)/y;

/** Whatever starts with a parenthesis, from just after it, apart from `(?i)`. */
export function readGroup(parser: Parser): Node {
  const { scanner } = parser;
  const opened = scanner.at;
  if (scanner.eat('?:')) return sharedGroup(scanner, () => parser.body(opened));
  const look = readLook(parser);
  if (look) return look;
  if (scanner.take(/\?>|\*atomic:/y)) return { kind: 'atomic', body: parser.body(opened) };
  if (scanner.sees('*')) return readVerb(parser);
  if (scanner.sees('?')) return readEmbedded(parser) ?? readReference(parser) ?? readExtension(parser, opened);
  if (scanner.flags.n) return parser.body(opened);
  return parser.references.capture(undefined, () => parser.body(opened));
}

function readLook(parser: Parser): Look | undefined {
  const opened = parser.scanner.at;
  const found = parser.scanner.take(LOOK);
  if (!found) return undefined;
  parser.lookDepth++;
  const look: Look = {
    kind: 'look',
    behind: /<|lb|behind/.test(found[0]),
    negated: /!|\*n/.test(found[0]),
    body: parser.body(opened),
  };
  parser.lookDepth--;
  if (look.behind) parser.lookbehinds.set(look, parser.scanner.at);
  return look;
}

function readVerb({ scanner }: Parser): Verb {
  const run = scanner.take(/\*(a?sr|(?:atomic_)?script_run):/y);
  if (run) scanner.unsupported(`The script run (*${run[1]}:...)`);
  const [, word, name] = scanner.take(VERB) ?? scanner.fail('Unknown or unterminated verb pattern');
  const verb = (word === 'F' ? 'FAIL' : word || 'MARK') as Verb['verb'];
  if (verb === 'MARK' && !name) scanner.fail("Verb pattern 'MARK' has a mandatory argument");
  return { kind: 'verb', verb, name };
}

/** A function or a token, which interpolation writes as `(?{#7})`. */
function readEmbedded({ scanner, embedded }: Parser): Embedded | undefined {
  if (scanner.eat('??{')) scanner.unsupported('The postponed pattern (??{...})', 'use recursion or a Token');
  if (!scanner.eat('?{')) return undefined;
  const number = scanner.take(/#(\d+)\}\)/y)?.[1];
  return embedded.get(Number(number)) ?? scanner.unsupported('Code as text', 'interpolate a function instead');
}

/** `(?P=name)`, or a call. */
function readReference(parser: Parser): Node | undefined {
  const { scanner, references } = parser;
  if (scanner.eat('?P=')) return backref(parser, references.name(')'));
  if (scanner.take(/\?(?:&|P>)/y)) return references.call(references.name(')'));
  const found = scanner.take(/\?(?:[R0]|([+-]?)([1-9]\d*))/y);
  if (!found) return undefined;
  scanner.expect(')', 'Sequence (?R) not terminated');
  const [, sign, digits = '0'] = found;
  return references.call(sign ? references.relative(Number(sign + digits)) : Number(digits));
}

function readExtension(parser: Parser, opened: number): Node {
  const { scanner, references } = parser;
  if (scanner.eat('?[')) return { kind: 'set', set: readSetExpression(scanner) };
  if (scanner.eat('?(')) return readConditional(parser, opened);
  if (scanner.eat('?|')) return readBranchReset(parser, opened);
  const quote = scanner.take(/\?(?:P?<|('))/y);
  if (quote) return references.capture(references.name(quote[1] ?? '>'), () => parser.body(opened));
  const [, change] = scanner.take(/\?([\w^-]*):/y) ?? scanner.fail('Sequence (?... not recognized', opened + 1);
  applyFlags(parser, change);
  return parser.body(opened);
}

/** Reads `(?i)`, if it comes next, and changes the flags for the rest of the group. */
export function readFlagChange(parser: Parser): boolean {
  const found = parser.scanner.take(/\(\?([a-z^-]*)\)/y);
  if (found) applyFlags(parser, found[1]);
  return found !== null;
}

function applyFlags({ scanner }: Parser, change: string): void {
  const flags = changeFlags(scanner.flags, change);
  scanner.flags = typeof flags === 'string' ? scanner.fail(flags) : flags;
}

function readBranchReset(parser: Parser, opened: number): Node {
  const { references } = parser;
  const first = references.latest;
  let highest = first;
  const branches = parser.branches(() => {
    highest = Math.max(highest, references.latest);
    references.latest = first;
  });
  references.latest = Math.max(highest, references.latest);
  parser.close(opened);
  return choice(branches);
}

function readConditional(parser: Parser, opened: number): Node {
  const { scanner } = parser;
  const defines = scanner.eat('DEFINE)');
  const test: Condition = defines ? { kind: 'captured', groups: [] } : scanner.nested(() => readCondition(parser));
  const [yes, no, ...others] = parser.branches();
  if (defines && no) scanner.fail('(?(DEFINE)...) does not allow branches');
  if (others.length > 0) scanner.fail('Switch (?(condition)... contains too many branches');
  parser.close(opened);
  return { kind: 'conditional', test, yes, no: no ?? EMPTY };
}

function readCondition(parser: Parser): Condition {
  const { scanner, references } = parser;
  const test = readLook(parser) ?? readEmbedded(parser);
  if (test) return test.kind === 'token' ? { kind: 'look', behind: false, negated: false, body: test } : test;
  if (scanner.eat('R&')) return { kind: 'called', groups: references.groups(references.name(')')) };
  const quote = scanner.take(/<|(')/y);
  if (quote) return { kind: 'captured', groups: references.groups(references.name(`${quote[1] ?? '>'})`)) };
  const [, called, digits] = scanner.take(/(R?)((?<=R)0?|[1-9]\d{0,8})\)/y) ?? scanner.fail('Unknown switch condition');
  return { kind: called ? 'called' : 'captured', groups: digits ? [Number(digits)] : [] };
}
