import { tie, tied } from '@perltie/core';
import { RedisHash, redisStore } from '@perltie/redis';
import { IPCCache } from '@perltie/shared';

declare const url: string;

const counts = tie({}, RedisHash<number>, { url, name: 'counts', timeout: 0.5 });
tied(counts).transaction(() => counts.a) satisfies number;
// @ts-expect-error -- the values are numbers
counts.a = 'one';
// @ts-expect-error -- the name is required
tie({}, RedisHash, { url });

new IPCCache({ store: redisStore({ url }) });
// @ts-expect-error -- there is no default server
redisStore({});
