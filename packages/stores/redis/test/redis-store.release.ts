import { RedisHash, redisStore } from '@perltie/redis';
import { useFolder } from '../../shared/test/processes';
import { describeStore } from '../../shared/test/suite';
import { send } from './raw-client';
import { describeWith, REDIS_SERVER, RedisServer } from '@perltie/harness';

describeWith([REDIS_SERVER], 'on Redis', () => {
  let server: RedisServer;
  beforeAll(async () => (server = await RedisServer.start()));
  afterAll(() => server.stop());
  beforeEach(() => send(server.url, ['FLUSHALL']));
  useFolder();

  // A loaded machine is no reason to fail.
  const options = () => ({ url: server.url, timeout: 30 });

  describeStore({
    hashSpec: (name) => [RedisHash, { ...options(), name }],
    store: () => redisStore(options()),
    script: () => `
      const { RedisHash, redisStore } = require('perltie/redis');
      const options = ${JSON.stringify(options())};
      const store = redisStore(options), hashSpec = (name) => [RedisHash, { ...options, name }];`,
    flags: () => ['--redis', server.url],
  });
});
