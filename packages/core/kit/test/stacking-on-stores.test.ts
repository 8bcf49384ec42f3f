import { assign, tie } from '@perltie/core';
import { describeWith, failure, REDIS_SERVER } from '@perltie/harness';
import { IPCCache, SharedCache } from '@perltie/shared';
import { checkHandler } from '@perltie/testing';
import { useServer } from '../../../stores/redis/test/use-server';
import { useFolder } from '../../../stores/shared/test/processes';
import { LAYERS } from './layers';

const EXPIRING = ['Expire', 'ExpireFile', 'TimeoutHash'];
const LOADS_NOTHING = { ipc_key: 'laws', load_callback: () => undefined, validate_callback: () => true };

function obeysTheLaws(name, beneath) {
  checkHandler(() => LAYERS[name](assign(beneath, {})), { runs: 3 });
}

function describeCaches(store) {
  test.each(Object.keys(LAYERS))('%s obeys the hash laws over IPCCache', (name) => {
    using cache = tie({}, IPCCache, { store: store() });
    obeysTheLaws(name, cache);
  });

  test.each(Object.keys(LAYERS))('%s obeys the hash laws over SharedCache, or is refused', (name) => {
    using cache = tie({}, SharedCache, { ...LOADS_NOTHING, store: store() });
    if (EXPIRING.includes(name)) expect(() => LAYERS[name](cache)).toThrow(failure('ERR_BAD_OPTION', 'put it on top'));
    else obeysTheLaws(name, cache);
  });
}

describe('in files', () => {
  useFolder();
  describeCaches(() => undefined);
});

describeWith([REDIS_SERVER], 'on Redis', () => {
  const { hash, store } = useServer();
  describeCaches(store);

  test.each(Object.keys(LAYERS))('%s obeys the hash laws over RedisHash', (name) => {
    using beneath = hash();
    obeysTheLaws(name, beneath);
  });
});
