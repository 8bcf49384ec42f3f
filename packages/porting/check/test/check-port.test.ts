import { mkdirSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, failure } from '@perltie/harness';
import { open } from 'perltie/io';
import { checkPort } from 'perltie/testing';
import { PERL, useProject } from './project';

const pair = useProject();
const summaries = ({ differences }) => differences.map(({ summary }) => summary);

describeWith([PERL], 'checkPort', () => {
  test("both get the arguments, the input and a copy of the folder, and the user's files are spared", () => {
    const options = pair(
      `#!/usr/bin/perl -wT
       BEGIN { require '../lib/outside.pl' }
       print map("[$_]", @ARGV[1 .. $#ARGV]), <STDIN>, -e '.git' ? 'git' : '', $ENV{WHO};
       for ('log', 'linked', $ARGV[0] =~ /(.*)/) { open my $f, '>>', $_ or die; print $f "more\\n"; print -s $f }`,
      `const fs = require('fs');
       require('../lib/outside.js');
       const [path, ...args] = process.argv.slice(2);
       process.stdout.write(args.map((arg) => '[' + arg + ']').join('') + fs.readFileSync(0) + process.env.WHO);
       for (const file of [__dirname + '/log', 'linked', path]) {
         process.stdout.write(String(fs.statSync(file).size));
         fs.appendFileSync(file, 'more\\n');
       }`,
      { log: 'one\n', named: '', '.git/HEAD': '', '../lib/outside.pl': '1', '../lib/outside.js': '', '../real': 'x' },
    );
    symlinkSync('../real', join(options.dir, 'linked'));
    const args = [join(options.dir, 'named'), '$(echo no); *', '', '--help', 'é'];
    const report = checkPort({ ...options, args, stdin: 'in\n', env: { WHO: 'me' } });
    expect(report.port.stdout).toBe('[$(echo no); *][][--help][é]in\nme410');
    const contents = ['log', 'named', '../real'].map((name) => readFileSync(join(options.dir, name), 'utf8'));
    expect(contents).toEqual(['one\n', '', 'x']);
  });

  test('it throws with the report, which has the status and each file that differs', () => {
    const options = pair(
      `unlink 'old'; mkdir 'made'; symlink 'a', 'link'; chmod 0700, 'tool';
       open my $f, '>', "out\\xff"; open $f, '>', 'out'; print $f "a\\nb\\n"; die "no\\n"`,
      `const fs = require('fs');
       fs.symlinkSync('b', 'link'); fs.chmodSync('tool', 0o750); fs.writeFileSync('out', 'b\\na\\n');
       throw new Error('not so');`,
      { old: '', tool: '' },
    );
    let error;
    try {
      checkPort(options);
    } catch (thrown) {
      error = thrown;
    }
    expect(error).toEqual(failure('ERR_PORT_DIFFERS', /a\.js differ\.\n[^]*Error: not so[^]*Perl's die exits/));
    expect(summaries(error.report)).toEqual([
      expect.stringMatching(/^The exit status differs: the Perl exited with \d+, and the port exited with 1$/),
      'The link link leads to a after the Perl, and b after the port',
      'Only the Perl made the folder made',
      'Only the Perl removed the file old',
      'The file out differs only in the order of its lines',
      'Only the Perl made the file out\udcff',
      'The permissions of tool are 700 after the Perl, and 750 after the port',
    ]);
  });

  test('an input that a handle has yet to write is written first', () => {
    const options = pair('print <>', 'process.stdout.write(require("fs").readFileSync("in"))');
    const input = open('>', join(options.dir, 'in'));
    input.print('waiting');
    expect(checkPort({ ...options, args: ['in'] }).perl.stdout).toBe('waiting');
    input.close();
  });

  test('a Perl that depends on the order of a hash is said to vary', () => {
    const options = pair('my %h = map { $_ => 1 } "a" .. "f"; print "$_\\n" for keys %h', '');
    expect(() => checkPort(options)).toThrow(failure('ERR_PERL_VARIES', /order of their lines[^]*other lines than/));
  });

  test.each([
    ['use No::Such;', '', 'ERR_NO_PERL_MODULE', /^Perl lacks the module No::Such; install it with .*$/],
    ['use strict; $x = 1', '', 'ERR_PERL_NOT_STARTED', 'Global symbol "$x"'],
    ['exit 1', 'require("no-such/part")', 'ERR_PORT_NOT_STARTED', /^.*npm install no-such$/],
    ['exit 1', 'let x = ;', 'ERR_PORT_NOT_STARTED', /scripts\/a\.js:1\n[^]*SyntaxError/],
  ])('a program that cannot start is not compared: %s %s', (perl, port, code, message) => {
    expect(() => checkPort(pair(perl, port))).toThrow(failure(code, message));
  });
});

test('bad options are refused before anything runs', () => {
  const options = pair('', '', { 'a.py': '' });
  const refusal = (more) => expect(() => checkPort({ ...options, ...more }));
  refusal({ argv: [] }).toThrow(failure('ERR_UNKNOWN_OPTION', 'argv'));
  refusal({ args: 'a b' }).toThrow(failure('ERR_BAD_OPTION', 'an array of strings'));
  refusal({ timeout: 0 }).toThrow(failure('ERR_BAD_OPTION', 'above 0'));
  refusal({ port: 'none.ts' }).toThrow(failure('ERR_NO_SUCH_FILE', 'none.ts'));
  refusal({ dir: options.perl }).toThrow(failure('ERR_NO_SUCH_FILE', 'no folder'));
  refusal({ stdin: 'input.txt' }).toThrow(failure('ERR_NO_SUCH_FILE', 'must have a newline'));
  refusal({ port: join(options.dir, 'a.py') }).toThrow(failure('ERR_NO_RUNNER', '.ts or .js'));
  refusal({ import: ['a.pl'] }).toThrow(failure('ERR_UNKNOWN_FORMAT', 'a.pl'));
});

test('a folder that is too large to copy is refused', () => {
  const options = pair('', '');
  mkdirSync(join(options.dir, 'deep'));
  writeFileSync(join(options.dir, 'deep/huge'), '');
  truncateSync(join(options.dir, 'deep/huge'), 101e6);
  expect(() => checkPort(options)).toThrow(failure('ERR_FOLDER_TOO_LARGE', '100 MB'));
});
