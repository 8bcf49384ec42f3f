import { describeWith, failure } from '@perltie/harness';
import { missingModule, runPerl } from '@perltie/perl-data';
import { decodeText } from '@perltie/text';
import { PERL } from './perl';

test('a missing Perl is one line that says what to install', () => {
  expect(() => runPerl(['-e1'], { env: { PATH: __dirname } })).toThrow(
    failure('ERR_NO_PERL', /^.*apt install perl.*$/),
  );
  expect(() => runPerl(['-e1'], { cwd: `${__dirname}/none` })).toThrow(failure('ERR_PERL_NOT_STARTED', 'no folder'));
});

describeWith([PERL], 'runPerl', () => {
  test('gives what the program printed, and how it ended', () => {
    const program = 'print scalar <STDIN>; print STDERR $ENV{WORD}; exit 4';
    const { status, stdout, stderr } = runPerl(['-e', program], { stdin: Uint8Array.of(255), env: { WORD: 'hi' } });
    expect([status, [...stdout], decodeText(stderr)]).toEqual([4, [255], 'hi']);
    expect(runPerl(['-e1'], { stdin: new Uint8Array(2 ** 22) }).status).toBe(0);
    expect(runPerl(['-e', 'sleep 9'], { timeout: 0.05 })).toMatchObject({ status: 'SIGKILL', timedOut: true });
  });

  test('a missing module is one line that says what to install', () => {
    const { stderr } = runPerl(['-MNo::Such_Module', '-e1']);
    expect(missingModule(decodeText(stderr))).toEqual(
      failure('ERR_NO_PERL_MODULE', /^.*apt install libno-such-module-perl.*cpan No::Such_Module$/),
    );
    expect(missingModule("Can't locate DB_File.pm in @INC")?.message).toContain('apt install perl,');
    expect(missingModule('Died at -e line 1.')).toBeUndefined();
  });
});
