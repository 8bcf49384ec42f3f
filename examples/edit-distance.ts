// The edit distance between words by plain recursion, made quick by memoizing it in a cache of bounded size.
import { ExpireLRU } from 'perltie/lru';
import { memoize } from 'perltie/memoize';
import { length, say, substr, tie } from 'perltie/script';

let calls = 0;
function workOut(from: string, to: string): number {
  calls++;
  if (from === '' || to === '') return length(from + to);
  const [rest, wanted] = [substr(from, 1) ?? '', substr(to, 1) ?? ''];
  const change = distance(rest, wanted) + (substr(from, 0, 1) === substr(to, 0, 1) ? 0 : 1);
  return Math.min(change, distance(rest, to) + 1, distance(from, wanted) + 1);
}

const cache = tie({}, ExpireLRU<number>, { CACHESIZE: 100 });
const distance = memoize(workOut, { SCALAR_CACHE: ['HASH', cache], LIST_CACHE: 'FAULT' });

for (const guess of ['recieve', 'deceiver', 'irresponsibility']) {
  const edits = distance(guess, 'receiver');
  say(`${guess} is ${edits} edits from receiver (${calls} calls so far)`);
}
