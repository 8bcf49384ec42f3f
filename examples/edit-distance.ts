// The edit distance between words by plain recursion, made quick by memoizing it in a cache of bounded size.
import { tie } from 'perltie';
import { memoize } from 'perltie/memoize';
import { ExpireLRU } from 'perltie/lru';

let calls = 0;
function workOut(from: string, to: string): number {
  calls++;
  if (from === '' || to === '') return (from + to).length;
  const [rest, wanted] = [from.slice(1), to.slice(1)];
  const change = distance(rest, wanted) + (from[0] === to[0] ? 0 : 1);
  return Math.min(change, distance(rest, to) + 1, distance(from, wanted) + 1);
}

const cache = tie({}, ExpireLRU<number>, { CACHESIZE: 100 });
const distance = memoize(workOut, { SCALAR_CACHE: ['HASH', cache], LIST_CACHE: 'FAULT' });

for (const guess of ['recieve', 'deceiver', 'irresponsibility']) {
  const edits = distance(guess, 'receiver');
  console.log(`${guess} is ${edits} edits from receiver (${calls} calls so far)`);
}
