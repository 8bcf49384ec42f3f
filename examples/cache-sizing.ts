// Replays a day's page requests through LRU caches of several sizes, to see which size is worth having.
import { keys, tie, tied } from 'perltie';
import { join } from 'perltie/builtins';
import { say } from 'perltie/io';
import { LRU } from 'perltie/lru';
import { split } from 'perltie/regexp';

const requests = split(' ', 'home news home shop news home cart shop home news help home cart news home');

for (const size of [0, 2, 3, 4]) {
  const cache = tie({}, LRU<string>, size);
  let renders = 0;
  for (const page of requests) cache[page] ??= `${page}, render ${++renders}`;
  say(`size ${size}: ${renders} renders, `, tied(cache).curr_size(), ` kept [${join(' ', keys(cache))}]`);
}
