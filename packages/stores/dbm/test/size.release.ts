import { launch, said, scriptArgs, useFolder } from '../../shared/test/processes';

useFolder();

test('five million keys are loaded and gone through in a heap of 300 MB', async () => {
  const script = `
    const { DB_BTREE, DB_File } = require('perltie/dbm'), { each } = require('perltie');
    const h = tie({}, DB_File, process.env.PERLTIE_DIR + '/db', undefined, undefined, DB_BTREE);
    for (let n = 0; n < 5e6; n++) h['key ' + n] = 'value ' + n;
    let count = 0;
    for (let pair; (pair = each(h)); ) if (pair[0].slice(4) === pair[1].slice(6)) count++;
    say(count);`;
  const ending = await launch(process.execPath, ['--max-old-space-size=300', ...scriptArgs(script)]).ended;
  expect([ending.stderr, said(ending)]).toEqual(['', [5e6]]);
}, 300_000);
