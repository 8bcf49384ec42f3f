import { describeWith, run } from '@perltie/harness';
import { checkPort } from 'perltie/testing';
import ts from 'typescript';
import { layOut, names, read } from './compiled-examples';
import { ARGUMENTS, needsOfPort, unmetNeedsOf, withServers } from './example-needs';
import { runExample } from './run-example';

function castsIn(node) {
  let casts = Number(ts.isAssertionExpression(node) || ts.isNonNullExpression(node));
  ts.forEachChild(node, (child) => void (casts += castsIn(child)));
  return casts;
}

describe.each(names)('%s', (name) => {
  const [perl, port] = [read(`${name}.pl`), read(`${name}.ts`)];
  const args = ARGUMENTS[name] ?? [];
  const expected = { status: 0, stdout: read(`expected/${name}.txt`), stderr: '' };
  const unmet = unmetNeedsOf(perl);
  const isInDebian = !perl.includes('Debian does not have');

  test('has a line of TypeScript for each line of Perl below the imports, and no cast', () => {
    const shape = (text) => Array.from(text.slice(text.indexOf('\n\n')).split('\n'), (line) => line === '');
    expect(shape(port)).toEqual(shape(perl));
    expect(castsIn(ts.createSourceFile('port.ts', port, ts.ScriptTarget.Latest))).toBe(0);
  });

  test('imports from perltie/script, unless its Perl decodes', () => {
    expect(port.includes("from 'perltie/script'")).toBe(!/utf8|ReadText/.test(perl));
  });

  if (isInDebian) {
    describeWith(unmet, `${name}.pl and its port`, () => {
      test('do the same, and print the recorded output', async () => {
        const report = await withServers(port, (env) => checkPort({ ...layOut(name), args, env }));
        expect(report).toMatchObject({ perl: expected, port: expected });
      });
    });
  }

  if (!isInDebian || unmet.length > 0) {
    describeWith(needsOfPort(port), `the port of ${name}`, () => {
      test('prints the recorded output', async () => {
        const { dir, port: file } = layOut(name);
        const start = (env) => run(process.execPath, [file, ...args], { cwd: dir, env: { ...env, PERLTIE_DIR: dir } });
        expect(await withServers(port, start)).toEqual(expected);
      });
    });
  }
});

test('the ports use every handler, and the index names every port', () => {
  const handlers = `StdHash ExtraHash Lower Upper Preserve Indexed ListKeyedHash SubHash memoize TieMemoize Expire
    ExpireFile LRU LRUExpires ExpireLRU Timeout TimeoutHash RegexpHash HashRegex RegGrp DB_File IPCCache SharedCache
    RedisHash Checked Traced IxHash StdArray TieFile TieHandle`.split(/\s+/);
  const words = new Set(
    names.flatMap((name) =>
      read(`${name}.ts`)
        .replace(/^(import|\/\/).*/gm, '')
        .split(/\W+/),
    ),
  );
  expect(handlers.filter((handler) => !words.has(handler))).toEqual([]);
  expect(names.filter((name) => !read('README.md').includes(`(${name}.ts)`))).toEqual([]);
});

test('the runner lists the examples, and names them when one is not known', async () => {
  const { stdout } = await runExample([]);
  for (const name of names) expect(stdout).toMatch(new RegExp(`^${name} +[A-Z].*\\.$`, 'm'));
  expect(await runExample(['../README'])).toMatchObject({ status: 1, stderr: expect.stringContaining('http-headers') });
});
