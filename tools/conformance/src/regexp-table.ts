// Runs a table of cases from Perl's t/re/re_tests, one JSON object a line, on the built package:
//   npx ts-node tools/conformance/src/regexp-table.ts TABLE
import { readFileSync } from 'node:fs';
import { ourAnswer, type Question, type Verdict, verdictOn } from './regexp-perl';

const LEAST_AGREEING = 0.95;
const MOST_DIFFERING = 0.005;
const MOST_MILLISECONDS = 1000;

/** A question with Perl's answer: `$&` and the groups, `null` for no match, or an error. */
interface Case extends Question {
  groups?: (string | null)[] | null;
  error?: true;
}

/** Prints the tally and each case that does not agree, and returns the thresholds that are not met. */
function judge(cases: Case[]): string[] {
  const tally: Record<Verdict, number> = { agrees: 0, refuses: 0, differs: 0 };
  let slowest = 0;
  for (const row of cases) {
    const started = performance.now();
    const ours = ourAnswer(row);
    slowest = Math.max(slowest, performance.now() - started);
    const verdict = verdictOn(ours, row.error ? { error: 'any' } : { value: row.groups });
    tally[verdict]++;
    if (verdict !== 'agrees') console.log(verdict, JSON.stringify(row), JSON.stringify(ours));
  }
  const share = (count: number) => `${count} (${((100 * count) / cases.length).toFixed(1)}%)`;
  console.log(`${cases.length} cases: ${share(tally.agrees)} agree, ${share(tally.refuses)} are refused,`);
  console.log(`${share(tally.differs)} answer differently; the slowest took ${Math.ceil(slowest)} ms`);
  return [
    tally.agrees < LEAST_AGREEING * cases.length && `Fewer than ${100 * LEAST_AGREEING}% agree`,
    tally.differs > MOST_DIFFERING * cases.length && `More than ${100 * MOST_DIFFERING}% answer differently`,
    slowest > MOST_MILLISECONDS && `A case took more than ${MOST_MILLISECONDS} ms`,
  ].filter((fault) => fault !== false);
}

function faultsOf(path: string | undefined): string[] {
  if (path === undefined) return ['Usage: ts-node tools/conformance/src/regexp-table.ts TABLE.jsonl'];
  const lines = readFileSync(path, 'utf8')
    .split('\n')
    .filter((line) => line.trim());
  return lines.length > 0 ? judge(lines.map((line) => JSON.parse(line) as Case)) : [`${path} holds no cases`];
}

for (const fault of faultsOf(process.argv[2])) {
  console.error(fault);
  process.exitCode = 1;
}
