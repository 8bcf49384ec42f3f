import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '@perltie/build';
import { run, temporaryFolder } from '@perltie/harness';

const folder = temporaryFolder();
mkdirSync(join(folder, 'node_modules'));
symlinkSync(ROOT, join(folder, 'node_modules', 'perltie'));

const NAMES = '{ die, ERRNO, num, open, print, PROGRAM_NAME, say, STDOUT, system, tie, warn }';

/** Runs the built package under a script whose own code starts at line 2. */
function script(source, name = 'main.js') {
  const head = name.endsWith('.mjs')
    ? `import ${NAMES} from 'perltie/script';`
    : `const ${NAMES} = require('perltie/script');`;
  writeFileSync(join(folder, name), `${head}\n${source}`);
  return run(process.execPath, [name], { cwd: folder });
}

describe('an uncaught die', () => {
  test.each(['main.js', './main.js', 'main.mjs'])('prints only its text and place, in %s', async (name) => {
    expect(await script(`say(PROGRAM_NAME);\nwarn('Hm');\n[1].forEach(() => die('Oops'));`, name)).toEqual({
      status: 255,
      stdout: `${name}\n`,
      stderr: `Hm at ${name} line 3.\nOops at ${name} line 4.\n`,
    });
  });

  test('exits with ERRNO', async () => {
    const outcome = await script("open('<', 'missing') ?? die(`No file: ${ERRNO}\\n`);");
    expect(outcome).toEqual({ status: 2, stdout: '', stderr: 'No file: No such file or directory\n' });
  });

  test('runs DESTROY, and loses nothing that was printed', async () => {
    const outcome = await script(`
      const log = open('>', 'log.txt');
      tie({}, { FETCH() {}, DESTROY: () => print(log, 'destroyed') });
      print(log, 'printed ');
      die('\\udce9nd\\n');`);
    expect([outcome.status, readFileSync(join(folder, 'log.txt'), 'utf8')]).toEqual([255, 'printed destroyed']);
  });

  test.each([`(async () => { await 0; die('Late\\n'); })();`, `setTimeout(() => die('Late\\n'));`])(
    'does the same in %s',
    async (source) => expect(await script(source)).toEqual({ status: 255, stdout: '', stderr: 'Late\n' }),
  );

  test("goes to the program's own listener, if it has one", async () => {
    const outcome = await script(`process.on('uncaughtException', (error) => print('Got ', error)); die('it\\n');`);
    expect(outcome).toEqual({ status: 0, stdout: 'Got it\n', stderr: '' });
  });

  test('is the only error that is reported so', async () => {
    const { status, stderr } = await script(`try { die('Caught\\n'); } catch {}\nnull.property;`);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/TypeError[^]*main\.js:3/)]);
  });
});

describe('system', () => {
  test('flushes every handle first, and keeps the order of the output', async () => {
    const outcome = await script(`
      print(open('>', 'data.txt'), 'b\\na\\n');
      print('before\\n');
      say(system('sort', ['data.txt']));`);
    expect(outcome).toEqual({ status: 0, stdout: 'before\na\nb\n0\n', stderr: '' });
  });

  test('gives $?', async () => {
    const { stdout } = await script(`say(system('sh', '-c', 'exit 3'), ' ', system('sh', '-c', 'kill -TERM $$'));`);
    expect(stdout).toBe('768 15\n');
  });

  test('uses no shell', async () => {
    const { stdout, stderr } = await script(`system('echo', '$HOME;', '*'); say(system('echo hello'), ' ', ERRNO);`);
    expect(stdout).toBe('$HOME; *\n-1 No such file or directory\n');
    expect(stderr).toContain(`Can't exec "echo hello": No such file or directory (system uses no shell`);
  });

  test('writes where STDOUT has been reopened', async () => {
    await script(`STDOUT.open('>', 'out.txt'); say('one'); system('echo', 'two'); say('three');`);
    expect(readFileSync(join(folder, 'out.txt'), 'utf8')).toBe('one\ntwo\nthree\n');
  });

  test('refuses a byte that Node would change', async () => {
    const { stdout } = await script(`try { system('echo', '\\udce9'); } catch (error) { say(error.code); }`);
    expect(stdout).toBe('ERR_BAD_ARGUMENT\n');
  });
});
