import { describeWith } from '@perltie/harness';
import { compareRuns } from 'perltie/check';
import { PERL, useProject } from './project';

const pair = useProject();
const IMPORTS = `const { die, printf, PROGRAM_NAME } = require('perltie/script');`;

describeWith([PERL], 'a port that uses perltie/script', () => {
  test.each([
    ['-e "none"; die "no\\n"', 'die("no\\n")', 'same'],
    ['$SIG{__DIE__} = sub { }; $! = 5; die "no\\n"', 'die("no\\n")', 'same'],
    ['-e "none"; die "no\\n"', 'throw new Error("no")', 'different'],
    ['-e "none"; die "no\\n"', 'try { die("no\\n") } catch { process.exit(3) }', 'different'],
    ['eval { die }; exit 2', 'die("no\\n")', 'different'],
    ['END { $? = 3 } die "no\\n"', 'die("no\\n")', 'different'],
    ['', 'die("no\\n")', 'different'],
  ])('agrees on any status only if both end by die: %s, and %s', (perl, port, verdict) => {
    expect(compareRuns(pair(perl, IMPORTS + port)).verdict).toBe(verdict);
  });

  test('has its prints to a tied handle traced', () => {
    const { parting } = compareRuns(
      pair(
        'package Quiet { sub TIEHANDLE { bless [] } sub PRINT {} } tie *STDERR, Quiet; print STDERR 1; print STDERR 2; print 1',
        `const { print, STDERR, tie } = require('perltie/script');
         tie(STDERR, { PRINT() {} }); print(STDERR, 1); STDERR.print(3);`,
      ),
    );
    expect(parting).toMatchObject({ agreed: 1, port: { call: "PRINT('3')", line: 2 } });
  });

  test("has the Perl's $0 as its PROGRAM_NAME", () => {
    const report = compareRuns(pair('printf "%-6s|", $0', `${IMPORTS} printf('%-6s|', PROGRAM_NAME)`));
    expect(report).toMatchObject({ verdict: 'same', port: { stdout: 'a.pl  |' } });
  });
});
