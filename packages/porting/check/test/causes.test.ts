import { describeWith } from '@perltie/harness';
import { compareRuns } from 'perltie/check';
import { PERL, useProject } from './project';

const pair = useProject();
const READ = `const text = require('fs').readFileSync('names', 'utf8');`;

describeWith([PERL], 'the report names a cause', () => {
  test.each([
    ['print length `cat names`', `${READ} process.stdout.write('' + text.length)`, /^Bytes and characters/],
    [
      String.raw`printf "%-3s|\n", "\xc3\xa9"`,
      String.raw`console.log('\xe9'.padEnd(3) + '|')`,
      /^Bytes and characters/,
    ],
    ['use v5.36; print lc `cat names`', `${READ} process.stdout.write(text)`, /^Bytes and.*use v5\.12/],
    ['print -1 % 3, `cat names`', `${READ} process.stdout.write((-1 % 3) + text)`, /^$/],
    ['use DB_File; print "b, a\\n"', 'console.log("a, b")', /^A DBM file's order/],
    [
      'use SDBM_File; `(echo b; echo a) > out`',
      'require("fs").writeFileSync("out", "a\\nb\\n")',
      /^A DBM file's order/,
    ],
    ['print "2\\n1\\n"', 'console.log("1\\n2")', /^The order of keys.*integer keys first\.$/],
  ])('only if it would explain the difference: %s', (perl, port, cause) => {
    const { verdict, notes } = compareRuns(pair(perl, port, perl.includes('names') ? { names: 'é' } : {}));
    expect([verdict, notes.join('\n')]).toEqual(['different', expect.stringMatching(cause)]);
  });
});
