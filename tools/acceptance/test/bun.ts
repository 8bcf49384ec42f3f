// `npm run test:runtimes` runs this, with the product installed in the folder INSTALLED_IN.
import { cpSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { publicPackages } from '@perltie/build';
import { describeWith, perlModule, REDIS_SERVER, RedisServer, run, runtimeProgram } from '@perltie/harness';

describeWith([REDIS_SERVER, perlModule('Storable', 'perl')], 'under Bun', () => {
  let server;
  beforeAll(async () => (server = await RedisServer.start()));
  afterAll(() => server.stop());

  test('every package works', async () => {
    const project = process.env.INSTALLED_IN;
    const cwd = join(project, 'bun');
    mkdirSync(cwd);
    cpSync(join(__dirname, 'smoke'), join(project, 'smoke'), { recursive: true });
    const env = { PERLTIE_DIR: cwd, REDIS_URL: server.url };
    const ending = await run(runtimeProgram('bun'), ['../smoke/in-bun.ts'], { cwd, env, timeout: 120_000 });
    expect(ending).toMatchObject({ status: 0, stderr: '' });
    const { found, expected } = JSON.parse(ending.stdout);
    expect(found).toEqual(expected);
    expect(publicPackages().filter(({ name }) => !(name in found))).toEqual([]);
  }, 300_000);
});
