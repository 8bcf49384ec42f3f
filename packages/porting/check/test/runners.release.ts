import { join } from 'node:path';
import { describeWith, failure, run } from '@perltie/harness';
import { checkPort, type CheckReport } from 'perltie/testing';
import { COMMAND, PERL, useProject } from './project';

const SCRIPT = "use Tie::Hash; tie my %h, 'Tie::StdHash';\n$h{b} = -1 % 3; print $h{b}";
const PORT = `import { tie } from 'perltie';
import { StdHash } from 'perltie/std-hash';
interface TakesNoLineWhenCompiled {
  b: number;
}
const h = tie({}, StdHash<number>);
h.b = -1 % 3;
console.log(h.b);
`;

const withTsNode = useProject('ts-node', 'typescript');
const withNothing = useProject();

describeWith([PERL], 'a port in TypeScript', () => {
  test.each([
    ['with no tsconfig.json', {}],
    ['as an ES module', { '../package.json': '{ "type": "module" }' }],
    [
      "with the project's tsconfig.json",
      { '../tsconfig.json': '{ "compilerOptions": { "target": "es2022", "module": "nodenext" } }' },
    ],
  ])('runs through ts-node %s, and its writes have the lines of the source', async (_, files) => {
    const { dir } = withTsNode(SCRIPT, '', { 'a.ts': PORT, ...files });
    const { stdout } = await run(process.execPath, [COMMAND, 'check', 'a.pl', 'a.ts', '--json'], { cwd: dir });
    const { parting }: CheckReport = JSON.parse(stdout);
    expect(parting.port).toEqual({ file: 'a.ts', line: 7, call: "STORE('b', -1)", source: 'h.b = -1 % 3;' });
  });

  test("gives the compiler's message if it has bad syntax", () => {
    const { perl, dir } = withTsNode('', '', { 'a.ts': 'let x = ;' });
    expect(() => checkPort({ perl, port: join(dir, 'a.ts') })).toThrow(failure('ERR_PORT_NOT_STARTED', 'TS1109'));
  });

  test('with no runner, runs on a Node that strips types, and otherwise says what to install', async () => {
    const { dir } = withNothing(SCRIPT, '', { 'a.mts': PORT });
    const { stdout, stderr } = await run(process.execPath, [COMMAND, 'check', 'a.pl', 'a.mts'], { cwd: dir });
    if (process.allowedNodeEnvironmentFlags.has('--experimental-strip-types')) expect(stdout).toContain('a.mts:7');
    else expect(stderr).toMatch(/^perltie: .*npm install --save-dev tsx.*\n$/);
  });
});
