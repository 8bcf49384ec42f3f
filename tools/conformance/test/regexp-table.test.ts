import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '@perltie/build';
import { temporaryFolder } from '@perltie/harness';

const table = join(temporaryFolder(), 'table.jsonl');

function runOn(cases) {
  writeFileSync(table, cases.map((one) => `${JSON.stringify({ flags: '', subject: 'xy', ...one })}\n`).join(''));
  const command = ['-r', 'ts-node/register', join(__dirname, '../src/regexp-table.ts'), table];
  return spawnSync(process.execPath, command, { cwd: ROOT, encoding: 'utf8' });
}

const AGREEING = [
  { pattern: '(q)?y', groups: ['y', null] },
  { pattern: 'q', groups: null },
  { pattern: 'y)', error: true },
];

test('the command passes a table that agrees', () => {
  expect(runOn(AGREEING)).toMatchObject({ status: 0, stdout: expect.stringContaining('3 (100.0%) agree') });
});

test('it tells a refusal from a different answer, and fails on each threshold', () => {
  const { status, stdout, stderr } = runOn([
    ...AGREEING,
    { pattern: '(*sr:x)', groups: ['x'] },
    { pattern: 'x', error: true },
  ]);
  expect(stdout).toMatch(/3 \(60.0%\) agree, 1 \(20.0%\) are refused,\n1 \(20.0%\) answer differently/);
  expect([status, stderr]).toEqual([1, 'Fewer than 95% agree\nMore than 0.5% answer differently\n']);
});
