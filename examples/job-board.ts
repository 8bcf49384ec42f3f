// A board of jobs that several machines share, on the Redis server that REDIS_URL names.
import { RedisHash } from 'perltie/redis';
import { clear, die, keys, say, sort, tie } from 'perltie/script';

const url = process.env.REDIS_URL ?? '';
if (!url) die('Set REDIS_URL to a server that this example may write to\n');

const planner = tie({}, RedisHash<string>, { name: 'example-jobs', url });
const worker = tie({}, RedisHash<string>, { name: 'example-jobs', url });

for (const job of ['backup', 'reindex', 'thumbnails']) planner[job] = 'waiting';
worker.backup = 'running';
delete worker.reindex;

for (const job of sort(keys(planner))) say(`${job}: ${planner[job]}`);
clear(planner);
