import { temporaryFolder } from '@perltie/harness';
import { shell } from './script';

const folder = temporaryFolder();
const outcome = (source, line = 'script') => shell(line, source, folder);
const TIED = `tie(STDERR, { PRINT: (text) => STDOUT.print('tied: ', text) });`;
const LISTENER = `process.on('warning', ({ name, code }) => say(name, ' ', code));`;
const MESSAGE = `Argument "x" isn't numeric\n`;

test('a warning is printed in its place, even just before process.exit', async () => {
  const { stdout } = await outcome(`times(2000, say); num('x'); say('after'); process.exit();`, 'script 2>&1');
  expect(stdout).toMatch(
    /\n1999\n\(node:\d+\) \[WARN_NOT_NUMERIC\] PerltieWarning: Argument "x".*\n(\(Use.*\n)?after\n$/,
  );
});

test('a listener is called at once', async () => {
  const { stdout, stderr } = await outcome(`${LISTENER} num('x'); say('after');`);
  expect([stdout, stderr]).toEqual(['PerltieWarning WARN_NOT_NUMERIC\nafter\n', expect.stringContaining(MESSAGE)]);
});

test('a tied STDERR gets it in the place of the real one, and listeners are still called', async () => {
  const stdout = `tied: ${MESSAGE}PerltieWarning WARN_NOT_NUMERIC\n`;
  expect(await outcome(`${TIED} ${LISTENER} num('x');`)).toEqual({ status: 0, stdout, stderr: '' });
});

test('a STDERR that was opened on a file gets it', async () => {
  const result = await outcome(`STDERR.open('>', 'log'); num('x');`, 'script; cat log');
  expect(result).toEqual({ status: 0, stdout: MESSAGE, stderr: '' });
});

test('one that a tied STDERR causes goes to the real one', async () => {
  const { stderr } = await outcome(`tie(STDERR, { PRINT: () => num('y') }); num('x');`);
  expect(stderr.match(/Argument "."/g)).toEqual(['Argument "y"']);
});

test.each(['NODE_OPTIONS=--no-warnings', 'NODE_NO_WARNINGS=1', 'NODE_OPTIONS=--disable-warning=WARN_NOT_NUMERIC'])(
  '%s prints none, tied or not, and listeners are still called',
  async (setting) => {
    const stdout = 'PerltieWarning WARN_NOT_NUMERIC\n'.repeat(2);
    const result = await outcome(`${LISTENER} num('x'); ${TIED} num('x');`, `${setting} script`);
    expect(result).toEqual({ status: 0, stdout, stderr: '' });
  },
);

test('a long loop holds none in memory, and loses none to a slow pipe', async () => {
  const line = 'NODE_OPTIONS=--max-old-space-size=16 script 2>&1 | (sleep 0.5; grep -c numeric)';
  expect((await outcome(`times(60000, () => num('x')); process.exit();`, line)).stdout).toBe('60000\n');
});

test('one that a print causes does not repeat what was buffered', async () => {
  const source = `STDOUT.binmode(':encoding(ascii)'); times(2000, () => print('a')); print('é');`;
  expect((await outcome(source)).stdout).toBe(`${'a'.repeat(2000)}\\x{00e9}`);
});
