// A login whose code works once, and whose sessions end after two seconds.
// Debian does not have Tie::Scalar::Timeout: the Perl needs it from CPAN.
import { tie, tieScalar } from 'perltie';
import { Timeout, TimeoutHash } from 'perltie/timeout';
import { sleep } from './lib/sleep';

const code = tieScalar(Timeout, { VALUE: '4711', NUM_USES: 1, POLICY: 'spent' });
const role = tie({}, TimeoutHash<string>, { EXPIRES: '+2s', POLICY: 'timed out' });

function logIn(user: string, given: string) {
  if (given !== code.value) return `${user}: wrong code`;
  role[user] = 'editor';
  return `${user}: logged in`;
}

console.log(logIn('first', '4711'));
console.log(logIn('second', '4711'));
console.log(`first is now: ${role.first}`);
sleep(2.1);
console.log(`first is now: ${role.first}`);
