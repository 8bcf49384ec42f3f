import { describeWith, run } from '@perltie/harness';
import { COMMAND, PERL, useProject } from './project';

const pair = useProject();
const check = ({ dir }, args, env = {}) => run(process.execPath, [COMMAND, 'check', ...args], { cwd: dir, env });

test('the help says that both programs run with your rights, and bad usage gives 2', async () => {
  const folder = pair('', '');
  expect((await check(folder, ['--help'])).stdout).toContain('with your rights');
  expect(await check(folder, ['a.pl', 'a.js', 'x'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('after --'),
  });
});

test('without Perl, one line says what to install', async () => {
  const { status, stderr } = await check(pair('', ''), ['a.pl', 'a.js'], { PATH: '/nowhere' });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^perltie: There is no perl.*apt install perl.*\n$/)]);
});

describeWith([PERL], 'perltie check', () => {
  test('gives 0 for the same, and passes on what follows --', async () => {
    const port = 'console.log(process.argv.slice(2).join(" ") + require("fs").readFileSync(0))';
    const folder = pair('print "@ARGV", <STDIN>, "\\n"', port, { input: '!' });
    const { status, stdout } = await check(folder, ['a.pl', '--json', 'a.js', '--stdin', 'input', '--', '-h', '--']);
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ verdict: 'same', port: { stdout: '-h --!\n' } });
  });

  test('gives 1 if they differ, and 3 if the Perl varies', async () => {
    expect(await check(pair('print "a\\n"', ''), ['a.pl', 'a.js'])).toEqual({
      status: 1,
      stdout: 'a.pl and a.js differ.\n\nThe output differs (- a.pl, + a.js):\n  - 1 | a\n',
      stderr: '',
    });
    expect(await check(pair('print $$', ''), ['a.pl', 'a.js'])).toMatchObject({ status: 3 });
  });
});
