// Replays a day's page requests through LRU caches of several sizes, to see which size is worth having.
import { keys, tie, tied } from 'perltie';
import { LRU } from 'perltie/lru';

const requests = 'home news home shop news home cart shop home news help home cart news home'.split(' ');

for (const size of [0, 2, 3, 4]) {
  const cache = tie({}, LRU<string>, size);
  let renders = 0;
  for (const page of requests) cache[page] ??= `${page}, render ${++renders}`;
  console.log(`size ${size}: ${renders} renders, ${tied(cache).curr_size()} kept [${keys(cache).join(' ')}]`);
}
