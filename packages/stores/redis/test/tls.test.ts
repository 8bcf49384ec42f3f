import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { tie } from '@perltie/core';
import { describeWith, type Need, output, REDIS_SERVER, RedisServer, temporaryFolder } from '@perltie/harness';
import { RedisHash, redisStore } from '@perltie/redis';
import { IPCCache } from '@perltie/shared';
import { failure } from '../../shared/test/processes';

const OPENSSL: Need = { install: 'openssl', probe: ['openssl', 'version'] };

describeWith([REDIS_SERVER, OPENSSL], 'a server that speaks TLS, and asks for a certificate', () => {
  const folder = temporaryFolder();
  const file = (name: string) => readFileSync(join(folder, name));
  const openssl = (command: string) => output('openssl', command.split(' '), { cwd: folder });
  const certify = (name: string, more = '') =>
    openssl(
      `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=${name} -keyout ${name}.key -out ${name}.crt${more}`,
    );
  let server: RedisServer;

  beforeAll(async () => {
    await certify('ca');
    await certify('stranger');
    await certify('server', ' -CA ca.crt -CAkey ca.key -addext subjectAltName=IP:127.0.0.1,DNS:cache.test');
    await certify('client', ' -CA ca.crt -CAkey ca.key');
    await openssl('pkcs12 -export -in client.crt -inkey client.key -passout pass:hunter2 -out client.pfx');
    const files = { 'cert-file': 'server.crt', 'key-file': 'server.key', 'ca-cert-file': 'ca.crt' };
    const settings = Object.entries(files).flatMap(([name, path]) => [`--tls-${name}`, join(folder, path)]);
    server = await RedisServer.startWithTls(...settings);
  });
  afterAll(() => server.stop());

  const good = () => ({ ca: file('ca.crt'), cert: file('client.crt'), key: file('client.key') });
  const open = (tls) => tie({}, RedisHash, { url: server.url, name: 'hash', timeout: 30, tls });

  test.each([
    ['bytes', () => ({})],
    ['text, and lists', () => ({ ca: [file('stranger.crt'), `${file('ca.crt')}`], key: `${file('client.key')}` })],
    ['a pfx', () => ({ cert: undefined, key: undefined, pfx: file('client.pfx'), passphrase: 'hunter2' })],
    ['a server name and a version', () => ({ servername: 'cache.test', maxVersion: 'TLSv1.2' })],
    ['no check of the server', () => ({ ca: undefined, rejectUnauthorized: false })],
  ])('is reached with %s', (title, more) => {
    const tls = { ...good(), ...more() };
    open(tls).a = title;
    const store = redisStore({ url: server.url, timeout: 30, tls });
    expect(new IPCCache({ cache_key: 'hash', namespace: 'RedisHash', store }).get('a')).toBe(title);
  });

  test.each([
    ['no certificate', () => ({ cert: undefined, key: undefined })],
    ["a stranger's certificate", () => ({ cert: file('stranger.crt'), key: file('stranger.key') })],
    ['no authority', () => ({ ca: undefined })],
    ['the wrong server name', () => ({ servername: 'other.test' })],
  ])('is not reached with %s, though another hash has a connection to it', (_, more) => {
    open(good());
    expect(failure(() => open({ ...good(), ...more() })).code).toBe('ERR_REDIS_UNREACHABLE');
  });

  test.each([
    ['tls must be an object', () => `${file('client.key')}`],
    ['tls.ca must be PEM', () => ({ ca: join(folder, 'ca.crt') })],
    ['tls.passphrase must be a string', () => ({ passphrase: ['hunter2'] })],
    ['must be given together', () => ({ key: `${file('client.key')}` })],
    ['key values mismatch', () => ({ ...good(), key: `${file('stranger.key')}` })],
    ['mac verify failure', () => ({ pfx: file('client.pfx'), passphrase: 'hunter2?' })],
    ['unknown option "checkServerIdentity"', () => ({ checkServerIdentity: () => undefined })],
  ])('is not tried if the options are bad (%s), and no secret is shown', (message, tls) => {
    const error = failure(() => redisStore({ url: server.url, tls: tls() }));
    expect(error.message).toContain(message);
    expect(inspect(error, { depth: null })).not.toMatch(/hunter2|PRIVATE KEY/);
  });

  test('is not spoken to in the clear when tls is given', () => {
    const url = server.url.replace('rediss', 'redis');
    expect(failure(() => redisStore({ url, tls: good() })).message).toContain(
      'tls needs a url that begins with rediss',
    );
  });
});
