// Replays a day's page requests through LRU caches of several sizes, to see which size is worth having.
import { LRU } from 'perltie/lru';
import { join, keys, say, split, tie, tied } from 'perltie/script';

const requests = split(' ', 'home news home shop news home cart shop home news help home cart news home');

for (const size of [0, 2, 3, 4]) {
  const cache = tie({}, LRU<string>, size);
  let renders = 0;
  for (const page of requests) cache[page] ??= `${page}, render ${++renders}`;
  say(`size ${size}: ${renders} renders, `, tied(cache).curr_size(), ` kept [${join(' ', keys(cache))}]`);
}
