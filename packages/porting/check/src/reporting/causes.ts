// The two causes of a difference that are hardest to see: bytes against characters, and the order of a hash.
import { isAscii } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { decodeText, encodeText } from '@perltie/text';
import type { Inputs } from '../inputs';
import { isText } from '../is-text';
import type { Difference } from '../report';
import { asBytes } from '../running/paths';
import type { Runner } from '../running/runner';
import { wasStopped } from '../running/supervise';
import { compareWithPerl, type Disagreement } from '../trial';

const NOT_ASCII = /[^\0-\x7f]/gu;
const USES_UNICODE_STRINGS = /\buse\s+v?5\.0?(1[2-9]|[2-9]\d)|\bunicode_strings\b/;
const USES_DBM = /\b(\w*DBM?_File|MLDBM|dbmopen)\b/;

const BYTES =
  'Bytes and characters would explain this: the two differ only over text that is not ASCII. A Perl script that decodes ' +
  'nothing sees bytes, as the functions of perltie/script do. Those of JavaScript and perltie/builtins see characters.';
const UNICODE_STRINGS =
  'Under use v5.12 or later, as here, Perl also takes each byte for a Latin-1 character in \\s, \\w, split, lc and uc.';
const DBM_ORDER =
  "A DBM file's order would explain this: it lists its keys in an order of its own, which the port's file does not " +
  'share. Sort the keys in both programs.';
const OBJECT_ORDER = 'The order of keys would explain this: a plain object lists integer keys first.';

/** A sentence on each cause that would explain why two runs differ. */
export function causesOf(disagreement: Disagreement): string[] {
  const { runner, port, differences } = disagreement;
  if (wasStopped(port.outcome)) return [];
  const script = readFileSync(runner.settings.perl.path, 'latin1');
  const causes: string[] = [];
  if (differences.some(differsBeyondAscii) || agreeOnAscii(disagreement)) {
    causes.push(USES_UNICODE_STRINGS.test(script) ? `${BYTES} ${UNICODE_STRINGS}` : BYTES);
  }
  if (differsInOrder(disagreement)) causes.push(USES_DBM.test(script) ? DBM_ORDER : OBJECT_ORDER);
  return causes;
}

/** Whether the lines that differ are alike but for their padding, and for characters that are not ASCII. */
function differsBeyondAscii({ diff }: Difference): boolean {
  const [ours, theirs] = ['-', '+'].map((side) => diff.flatMap(({ sign, text }) => (sign === side ? text : [])));
  const bare = (line: string) => line.replace(NOT_ASCII, '').replaceAll(' ', '');
  const isAlike = (line: string, index: number) =>
    (line + theirs[index]).search(NOT_ASCII) >= 0 && bare(line) === bare(theirs[index]);
  return ours.length > 0 && ours.length === theirs.length && ours.every(isAlike);
}

/** Whether the two agree once every character that is not ASCII, in all that they read, is an `x`. */
function agreeOnAscii({ runner: given, perl: first }: Disagreement): boolean {
  const inputs = inAscii(given);
  if (!inputs) return false;
  const runner = given.on(inputs);
  const [perl, port] = [runner.perl(), runner.port()];
  // If this makes both end otherwise, as when a file's name has changed, their agreement shows nothing.
  const agree =
    perl.outcome.status === first.outcome.status && compareWithPerl(runner, perl, port).differences.length === 0;
  runner.discard(perl, port);
  return agree;
}

/** `undefined` if all is ASCII already. */
function inAscii({ inputs, scratch }: Runner): Inputs | undefined {
  const needsChange = (contents: Uint8Array) => !isAscii(contents) && isText(contents);
  const changed = (contents: Uint8Array) => encodeText(decodeText(contents).replace(NOT_ASCII, 'x'));
  const files = new Map(inputs.files);
  let isAnyChanged = needsChange(inputs.stdin);
  for (const path of scratch.files()) {
    const contents = inputs.files.get(path) ?? readFileSync(asBytes(path));
    if (!needsChange(contents)) continue;
    files.set(path, changed(contents));
    isAnyChanged = true;
  }
  const args = inputs.args.map((arg) => (scratch.fileAt(arg) ? arg : arg.replace(NOT_ASCII, 'x')));
  isAnyChanged ||= args.some((arg, index) => arg !== inputs.args[index]);
  return isAnyChanged
    ? { args, files, stdin: needsChange(inputs.stdin) ? changed(inputs.stdin) : inputs.stdin }
    : undefined;
}

/** Whether the outputs have the same words, or two files the same lines, in another order. */
function differsInOrder({ perl, port, differences }: Disagreement): boolean {
  const [ours, theirs] = [perl, port].map(({ outcome }) => outcome.stdout.match(/[^\s,;|]+/g) ?? []);
  const isReordered = ours.join(' ') !== theirs.join(' ') && ours.sort().join(' ') === theirs.sort().join(' ');
  return isReordered || differences.some(({ summary }) => summary.includes('only in the order'));
}
