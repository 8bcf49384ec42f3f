// A login whose code works once, and whose sessions end after two seconds.
// Debian does not have Tie::Scalar::Timeout: the Perl needs it from CPAN.
import { say, tie, tieScalar } from 'perltie/script';
import { Timeout, TimeoutHash } from 'perltie/timeout';
import { sleep } from './lib/sleep';

const code = tieScalar(Timeout, { VALUE: '4711', NUM_USES: 1, POLICY: 'spent' });
const role = tie({}, TimeoutHash<string>, { EXPIRES: '+2s', POLICY: 'timed out' });

function logIn(user: string, given: string) {
  if (given !== code.value) return `${user}: wrong code`;
  role[user] = 'editor';
  return `${user}: logged in`;
}

say(logIn('first', '4711'));
say(logIn('second', '4711'));
say(`first is now: ${role.first}`);
sleep(2.1);
say(`first is now: ${role.first}`);
