import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { runtimeProgram } from '@perltie/harness';
import { everyKind } from './fixtures/kinds';
import { launch, said, scriptArgs, useFolder } from './processes';

const path = useFolder();

test('what any runtime wrote, in either version of the format, reads under every other', async () => {
  for (const version of [1, 2]) cpSync(join(__dirname, `fixtures/version-${version}`), path(), { recursive: true });
  const programs = (['node20', 'node22', 'node24', 'bun'] as const).map(runtimeProgram);
  const inEach = async (script: string) => {
    const args = scriptArgs(`const kinds = (${String(everyKind)})(), folder = process.env.PERLTIE_DIR; ${script}`);
    const endings = [];
    for (const program of programs) endings.push(await launch(program, args).ended);
    expect(endings).toMatchObject(programs.map(() => ({ status: 0, stderr: '' })));
    return endings.flatMap(said);
  };
  await inEach(`Object.assign(tie({}, DBFile, folder + '/kinds-' + process.pid + '.db'), kinds);`);
  const counts = await inEach(`
    const names = require('node:fs').readdirSync(folder).filter((name) => /^kinds.*db$/.test(name));
    for (const name of names) {
      const h = tie({}, DBFile, folder + '/' + name);
      for (const kind in kinds) require('node:assert').deepStrictEqual(h[kind], kinds[kind]);
    }
    say(names.length);`);
  expect(counts).toEqual([8, 8, 8, 8]);
}, 300_000);

test('a million keys are written and gone through in a heap of 48 MB', async () => {
  const script = `
    const h = tie({}, DBFile, process.env.PERLTIE_DIR + '/db');
    for (let start = 0; start < 1e6; start += 1e4) {
      tied(h).transaction(() => { for (let n = start; n < start + 1e4; n++) h['key ' + n] = n; });
    }
    let count = 0;
    for (const [key, value] of tied(h).snapshot()) if (key === 'key ' + count && value === count) count++;
    say(count);`;
  const ending = await launch(process.execPath, ['--max-old-space-size=48', ...scriptArgs(script)]).ended;
  expect([ending.stderr, said(ending)]).toEqual(['', [1e6]]);
}, 300_000);
