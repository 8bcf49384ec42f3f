import { readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describeWith, failure, run } from '@perltie/harness';
import { checkPort, compareRuns } from 'perltie/check';
import { variantsOf } from '../src/varying/variants';
import { COMMAND, PERL, useProject } from './project';

const pair = useProject();
const LINES = `const lines = require('fs').readFileSync(process.argv[2]?.replace('--in=', '') ?? 0, 'utf8').match(/[^\\n]*\\n|[^\\n]+/g) ?? [];`;

function takeSaved(path) {
  const text = readFileSync(path, 'utf8');
  rmSync(dirname(path), { recursive: true });
  return text;
}

test('the variants of a text', () => {
  const texts = Array.from(variantsOf('Al 1\nx 22\n'), ({ text }) => text.replaceAll('\u00a0', '~'));
  expect(texts).toEqual([
    'Ål 1\nxà 22\n',
    'A~l~ 1\nx~ 22\n',
    'Al 1\nÅl 1\nA~l~ 1\nx 22\nxà 22\nx~ 22\n',
    'Al 1\r\nx 22\r\n',
    'Al 1\nx 22',
    'Al 1\n\nx 22\n',
    'Al 1\nx\n',
    '',
  ]);
});

test('a variant that changes nothing is left out, and numbers change only if there are no words', () => {
  const variants = [...variantsOf('12')];
  expect(variants.map(({ change }) => change).join()).not.toMatch(/CRLF|final newline/);
  expect(variants[0].text).toBe('12à');
});

describeWith([PERL], 'with vary', () => {
  test('a port that counts characters fails on accents, and the input is saved', async () => {
    const { dir } = pair(
      'while (<>) { print length, "\\n" }',
      `${LINES} for (const line of lines) console.log(line.length);`,
      { 'in.txt': 'ann\n' },
    );
    const check = (...flags) =>
      run(process.execPath, [COMMAND, 'check', 'a.pl', 'a.js', ...flags, '--', 'in.txt'], { cwd: dir });
    expect(await check()).toMatchObject({ status: 0, stdout: expect.stringMatching(/all ASCII\. --vary/) });
    const { status, stdout } = await check('--vary');
    expect(stdout).toMatch(
      /^a\.pl and a\.js differ on a variant: in\.txt with accented[^]*- 1 \| 5[^]*Bytes and characters/,
    );
    expect([status, takeSaved(/saved as (.*)/.exec(stdout)[1])]).toEqual([1, 'ànn\n']);
    expect(readFileSync(join(dir, 'in.txt'), 'utf8')).toBe('ann\n');
  });

  test('a field is varied in a line whose keywords stay, in a file outside the folder', () => {
    const options = pair(
      `open my $f, '<', $ARGV[0] =~ s/--in=//r; while (<$f>) { print "$1\\n" if /^GET (\\S+)/ }`,
      `${LINES} for (const line of lines) if (/^GET (\\S+)/.test(line)) console.log(RegExp.$1);`,
      { '../logs/in': 'GET page\n' },
    );
    const { variant } = compareRuns({ ...options, args: [`--in=${join(options.dir, '../logs/in')}`], vary: true });
    expect(takeSaved(variant.saved)).toContain('GET p\u00a0age');
  });

  test('checkPort throws on the first variant that differs', () => {
    const options = pair('print "$_|" for <STDIN>', `${LINES} process.stdout.write(lines.join('|') + '|');`);
    let error;
    try {
      checkPort({ ...options, stdin: 'a\n', vary: true });
    } catch (thrown) {
      error = thrown;
    }
    expect(error).toEqual(failure('ERR_PORT_DIFFERS', 'the standard input with nothing at all'));
    expect(takeSaved(error.report.variant.saved)).toBe('');
  });

  test('a variant on which the Perl hangs or varies is skipped, and named', () => {
    const options = pair('$_ = <STDIN>; print $$ if /\\r/; sleep 99 if !defined', '');
    expect(checkPort({ ...options, stdin: 'a b\n', vary: true, timeout: 4 }).notes).toEqual([
      'Skipped the standard input with CRLF line endings: the Perl varies from run to run.',
      'Skipped the standard input with nothing at all: the Perl hangs.',
      'They also agree on 6 variants of the standard input.',
    ]);
  });

  test('a file that is not text is not varied', () => {
    const options = { ...pair('', '', { data: 'a\0b' }), args: ['data'], vary: true };
    expect(checkPort(options).notes).toEqual([expect.stringContaining('Nothing was varied')]);
  });
});
