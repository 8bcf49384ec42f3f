import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '@perltie/build';
import { describeWith, output, REDIS_SERVER, RedisServer, temporaryFolder } from '@perltie/harness';
import { buildSync } from 'esbuild';

const IMPORTS = `
  const { tie } = require('perltie');
  const { RedisHash } = require('perltie/redis');
  const url = process.env.REDIS_URL;`;

const ESM_BANNER = `
  import { createRequire } from 'node:module';
  const require = createRequire(import.meta.url);`;

describeWith([REDIS_SERVER], 'a program', () => {
  const folder = temporaryFolder();
  let server: RedisServer;
  beforeAll(async () => {
    server = await RedisServer.start();
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(realpathSync(join(ROOT, 'node_modules/redis')), join(folder, 'node_modules/redis'));
    writeFileSync(join(folder, 'worker.js'), `require('node:fs').writeSync(1, "the application's own worker");`);
  });
  afterAll(() => server.stop());

  const node = (...args: string[]) =>
    output(process.execPath, args, { cwd: ROOT, env: { REDIS_URL: server.url }, timeout: 50_000 });

  test.each([
    ['app.js', { format: 'cjs', minify: true, keepNames: true }],
    ['app.mjs', { format: 'esm', banner: { js: ESM_BANNER } }],
  ] as const)('that is bundled as %s uses Redis, and starts no file beside it', async (name, settings) => {
    const contents = `${IMPORTS} console.log(Object.assign(tie({}, RedisHash, { url, name: 'a', timeout: 30 }), { a: 1 }).a);`;
    const outfile = join(folder, name);
    const stdin = { contents, resolveDir: ROOT };
    // With the project's tsconfig.json, esbuild would take the source and not the built package.
    buildSync({
      stdin,
      outfile,
      tsconfigRaw: '{}',
      bundle: true,
      platform: 'node',
      external: ['lmdb', 'redis'],
      ...settings,
    });
    expect(await node(outfile)).toBe('1\n');
  });

  test('does not pay for a slow start of the client out of its timeout', async () => {
    const slow = join(folder, 'slow-redis.js');
    const slowClient = `
      const redis = require('redis');
      const stall = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2100);
      module.exports = { ...redis, createClient: (options) => (stall(), redis.createClient(options)) };`;
    writeFileSync(slow, slowClient);
    const program = `${IMPORTS}
      const Module = require('node:module');
      const resolve = Module._resolveFilename;
      Module._resolveFilename = (name, ...rest) => resolve(name === 'redis' ? ${JSON.stringify(slow)} : name, ...rest);
      console.log(new RedisHash({ url, name: 'empty', timeout: 2 }).SCALAR(), performance.now() > 2100);`;
    expect(await node('-e', program)).toBe('0 true\n');
  });

  test('can write from DESTROY as it exits, and exits though the server has stalled', async () => {
    const program = `${IMPORTS}
      class Saving extends RedisHash {
        DESTROY() {
          this.STORE('saved', 1);
          console.log(this.FETCH('saved'));
          process.kill(${server.pid}, 'SIGSTOP');
          try { this.STORE('saved', 2); } catch (error) { console.log(error.code); }
        }
      }
      tie({}, Saving, { url, name: 'exit', timeout: 1.5 });
      process.exit();`;
    expect(await node('-e', program)).toBe('1\nERR_REDIS_TIMEOUT\n');
  });
});
