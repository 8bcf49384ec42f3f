import { ROOT } from '@perltie/build';
import { isCollected, run } from '@perltie/harness';
import { tie, untie } from 'perltie';
import { StdHash } from 'perltie/std-hash';

const PRELUDE = `
  const { local, tie, tieScalar, untie } = require('perltie');
  const saving = (name, more) => ({ UNTIE() { console.log('UNTIE', name) }, DESTROY() { console.log(name); return more?.() } });`;
const script = (source) => run(process.execPath, ['--expose-gc', '-e', PRELUDE + source], { cwd: ROOT });

test.each([
  ['', 0],
  ['process.exit(3)', 3],
  ['throw new Error()', 1],
  ['Promise.reject(new Error())', 1],
])('DESTROY runs for each variable, the latest first, when a script ends with "%s"', async (ending, status) => {
  const outcome = await script(`tie({}, saving('h')); tie([], saving('a')); tieScalar(saving('s')); gc(); ${ending}`);
  expect(outcome).toMatchObject({ status, stdout: 's\na\nh\n' });
});

test('it runs once, whatever else unties the variable', async () => {
  const { stdout } = await script(`
    untie(tie({}, saving('early')));
    const inner = tie({}, saving('inner'));
    const outer = tie({}, saving('outer', () => untie(inner)));
    process.on('exit', () => untie(outer));`);
  expect(stdout).toBe('UNTIE early\nearly\nouter\nUNTIE inner\ninner\nUNTIE outer\n');
});

test('it runs for a variable that local has set aside, or that another DESTROY ties', async () => {
  const { stdout } = await script(`
    const h = tie({}, saving('h', () => void tie({}, saving('late'))));
    local(h, () => process.exit());`);
  expect(stdout).toBe('h\nlate\n');
});

test('one that throws, or cannot finish, is reported and does not stop the others', async () => {
  const { stdout, stderr } = await script(`
    tie({}, saving('first'));
    tie({}, class Broken { DESTROY() { throw new Error('disk full') } });
    tie({}, class Slow { async DESTROY() {} });`);
  expect(stdout).toBe('first\n');
  expect(stderr).toMatch(/^Slow: DESTROY gave a promise.*\nBroken: DESTROY failed at exit: Error: disk full/);
});

test('there is one listener, and only while a DESTROY is waiting', async () => {
  const { stdout } = await script(`
    const count = () => process.listenerCount('exit');
    const counts = [count()];
    const all = Array.from({ length: 20 }, () => tie({}, { DESTROY() {} }));
    counts.push(count());
    all.forEach((h) => untie(h));
    console.log(...counts, count());`);
  expect(stdout).toBe('0 1 0\n');
});

describe('a dropped variable', () => {
  class Closing extends StdHash {
    get DESTROY_AT_EXIT() {
      return false;
    }
    DESTROY() {}
  }
  class Saving extends Closing {
    DESTROY() {}
  }
  const handlerOf =
    (Handler, then = () => {}) =>
    () => {
      const handler = new Handler();
      then(tie({}, handler));
      return handler;
    };

  test('is collected if its handler has nothing to save', async () => {
    expect(await isCollected(handlerOf(StdHash))).toBe(true);
    expect(await isCollected(handlerOf(Closing))).toBe(true);
    expect(await isCollected(handlerOf(Saving, untie))).toBe(true);
  });

  test('is kept if a subclass has a DESTROY of its own', async () => {
    expect(await isCollected(handlerOf(Saving))).toBe(false);
  });
});
