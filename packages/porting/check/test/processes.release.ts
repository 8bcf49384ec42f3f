import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describeWith, failure } from '@perltie/harness';
import { checkPort, compareRuns } from 'perltie/check';
import { COMMAND, PERL, useProject } from './project';

const pair = useProject();

async function until(isSo) {
  for (let tries = 0; tries < 600 && !isSo(); tries++) await setTimeout(50);
  expect(isSo()).toBe(true);
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

describeWith([PERL], 'the check', () => {
  test.each(['timeout', 'SIGINT', 'SIGKILL'])('leaves no process and no copy behind after %s', async (ending) => {
    // Only on Linux can a process that has left its group be found.
    const leave = process.platform === 'linux' ? 'POSIX::setsid();' : '';
    const { dir } = pair(
      `use POSIX (); $SIG{$_} = 'IGNORE' for qw(INT TERM HUP);
       if (!fork) { ${leave} fork and exit }
       open my $pids, '>>', $ENV{PIDS}; print $pids "$$\\n"; close $pids; sleep 99`,
      '',
    );
    const [PIDS, TMPDIR] = [join(dir, '../pids'), join(dir, '../tmp')];
    mkdirSync(TMPDIR);
    const args = [COMMAND, 'check', 'a.pl', 'a.js', '--timeout', ending === 'timeout' ? '2' : '50'];
    const env = { ...process.env, PIDS, TMPDIR };
    const command = spawn(process.execPath, args, { cwd: dir, env, detached: true, stdio: 'ignore' });
    const pids = () => (existsSync(PIDS) ? readFileSync(PIDS, 'utf8').split('\n').slice(0, -1).map(Number) : []);
    await until(() => pids().length === 2);
    // A terminal signals the whole group.
    if (ending !== 'timeout') process.kill(ending === 'SIGINT' ? -command.pid : command.pid, ending);
    await until(() => !pids().some(isRunning) && readdirSync(TMPDIR).length === 0);
  });

  test('a port that never ends differs, and a Perl that never ends cannot be compared', () => {
    const report = compareRuns({ ...pair('', 'for (;;);'), timeout: 3 });
    expect(report.differences.map(({ summary }) => summary)).toEqual([
      expect.stringContaining('the port ran past the timeout'),
    ]);
    expect(() => checkPort({ ...pair('sleep 99', ''), timeout: 0.1 })).toThrow(failure('ERR_PERL_STOPPED', 'timeout'));
  });

  test('stops a program that prints without end', () => {
    expect(() => checkPort(pair('print "x" x 1e6 while 1', ''))).toThrow(failure('ERR_PERL_STOPPED', 'over 64 MB'));
  });
});
