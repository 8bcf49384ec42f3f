import { ROOT } from '@perltie/build';
import { main } from '@perltie/cli';
import { output } from '@perltie/harness';

async function printedBy(...args: string[]) {
  let printed = '';
  jest.spyOn(process.stdout, 'write').mockImplementation((text, done) => {
    printed += text;
    done();
    return true;
  });
  expect(await main(args)).toBe(0);
  return printed;
}

test('--help lists the verbs, and each verb has its own', async () => {
  expect(await printedBy('--help')).toMatch(/^Usage: perltie walk.*\n(.*\n)* +perltie import OLD NEW/);
  expect(await printedBy('export', '-h')).toMatch(/^Usage: perltie export FILE\n/);
  expect(await printedBy('--redis', 'export', 'walk', '--help')).toContain('--redis URL');
});

test('--help loads no verb and no store', async () => {
  const script = `require('perltie/cli').main(['-h']).then(() => console.log(Object.keys(require.cache).join()))`;
  const loaded = (await output(process.execPath, ['-e', script], { cwd: ROOT })).trim().split('\n').at(-1);
  expect(loaded).toContain('dist/cli/main.js');
  expect(loaded).not.toMatch(/dist\/(shared|cli\/(cache|import|export))/);
});
