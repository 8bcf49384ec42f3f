import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { str } from 'perltie';

/** One piece of work in both languages. */
export type Case = [perl: string, ours: () => unknown];

export const PERL = [{ install: 'perl', probe: ['perl', '-MData::Dumper', '-Mv5.36', '-e1'] }];

/** A scalar as Perl code. */
export function literal(value) {
  if (value === undefined) return 'undef';
  if (typeof value === 'string') return `text(${Array.from(value, (character) => character.codePointAt(0))})`;
  if (typeof value === 'boolean') return `!!${Number(value)}`;
  if (typeof value === 'bigint' || (Number.isSafeInteger(value) && !Object.is(value, -0))) return `(${value})`;
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleBE(value);
  return `double('${bytes.toString('hex')}')`;
}

/** The same function called in both languages. */
export function call(name, ours, ...args): Case {
  return [`${name}(${args.map(literal)})`, () => ours(...args)];
}

/** Seeded cases. Set CASE_FACTOR to try that many times more. */
export function generate(count, arbitraries, make): Case[] {
  const numRuns = count * Number(process.env.CASE_FACTOR ?? 1);
  return fc.sample(fc.tuple(...arbitraries), { numRuns }).map((args) => make(...args));
}

/** Runs Perl once, and expects the same text from each case, and a warning or an error from the same ones. */
export function expectPerlsAnswers(cases: Case[]) {
  const input = cases.map(([perl]) => `${perl}\n`).join('');
  const script = join(__dirname, '../builtins-answers.pl');
  const lines = execFileSync('perl', [script], { input, encoding: 'utf8', maxBuffer: Infinity }).trimEnd().split('\n');
  expect(lines).toHaveLength(cases.length);
  const warnings = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const compared = cases.map(([code, ours], at) => ({
    code: readable(code),
    perl: perlsOutcome(JSON.parse(lines[at])),
    ours: ourOutcome(ours, warnings),
  }));
  const differing = compared.filter(({ perl, ours }) => perl !== ours);
  expect(differing.sort((a, b) => a.code.length - b.code.length).slice(0, 12)).toEqual([]);
  // A mistake in the generated code would make both sides fail, and agree.
  expect(compared.filter(({ perl }) => perl === 'died').length).toBeLessThan(cases.length / 3);
}

const fromCodes = (codes) => codes.map((code) => String.fromCodePoint(code)).join('');
const outcome = (text, warned) => `${JSON.stringify(text)}${warned ? ', with a warning' : ''}`;

function perlsOutcome({ died, codes, warned }) {
  return died ? 'died' : outcome(codes && fromCodes(codes), warned);
}

function ourOutcome(ours, warnings) {
  const before = warnings.mock.calls.length;
  try {
    const answer = ours();
    return outcome(answer === undefined ? null : str(answer), warnings.mock.calls.length > before);
  } catch (error) {
    if (error.name === 'PerltieError') return 'died';
    throw error;
  }
}

function readable(code) {
  return code
    .replace(/text\(([\d,]*)\)/g, (_, codes) => JSON.stringify(fromCodes(JSON.parse(`[${codes}]`))))
    .replace(/double\('(\w+)'\)/g, (_, hex) => `double(${Buffer.from(hex, 'hex').readDoubleBE()})`);
}
