// Locks an account after three bad passwords, across processes, with a small cache of those already locked.
// Debian does not have IPC::Cache or Tie::Cache::LRU::Expires: the Perl needs them from CPAN.
import { LRUExpires } from 'perltie/lru';
import { say, tie, tied } from 'perltie/script';
import { IPCCache } from 'perltie/shared';

const failures = new IPCCache<number>({ namespace: 'failures', expires_in: 600, cache_key: 'PTLT' });
const locked = tie({}, LRUExpires<boolean>, { EXPIRES: 60, ENTRIES: 1000 });

function refuse(account: string) {
  if (locked[account]) return 'locked, as this process knows';
  const count = (failures.get(account) ?? 0) + 1;
  failures.set(account, count);
  if (count >= 3) locked[account] = true;
  return count >= 3 ? 'locked' : `bad password ${count}`;
}

for (const account of ['root', 'guest', 'root', 'root', 'root']) say(`${account}: `, refuse(account));
say('locked accounts: ', tied(locked).lru_size());
IPCCache.CLEAR('PTLT');
