import { failure, temporaryFolder } from '@perltie/harness';
import { open } from '@perltie/io';
import { shell } from './script';

const folder = temporaryFolder();

test('a line past the limit is an error', () => {
  using endless = open('<', '/dev/zero');
  expect(() => endless.readline()).toThrow(failure('ERR_TOO_LONG', 'longer than 268435456 characters'));
});

test('memory follows the longest line, not the file', async () => {
  const line = `yes 'a line of text, é' | head -c 400000000 | NODE_OPTIONS=--max-old-space-size=32 script | wc -c`;
  const source = `for (const line of STDIN) print(line); STDERR.say(process.memoryUsage().rss < 200e6);`;
  const { stdout, stderr } = await shell(line, source, folder);
  expect([Number(stdout), stderr]).toEqual([400_000_000, '1\n']);
});

test('a handle that is dropped is closed when it is collected', async () => {
  const source = `
    require('node:v8').setFlagsFromString('--expose-gc');
    const count = () => require('node:fs').readdirSync('/dev/fd').length;
    // Node opens a descriptor of its own when a handle is first used.
    print();
    const before = count();
    times(50, (at) => { const fh = open('>', 'dropped' + at); times(100, () => fh.say()); });
    // While V8 optimizes a function it may hold a handle, so one collection is not always enough.
    const gc = require('node:vm').runInNewContext('gc');
    const collect = (triesLeft) => {
      if (count() === before || triesLeft === 0) return say(count() - before);
      gc();
      setTimeout(collect, 50, triesLeft - 1);
    };
    setTimeout(collect, 10, 100);`;
  expect((await shell('script; cat dropped* | wc -l', source, folder)).stdout).toMatch(/^0\n *5000\n$/);
});
