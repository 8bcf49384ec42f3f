import { existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, failure } from '@perltie/harness';
import { compareRuns } from 'perltie/check';
import { pathsInArgument } from '../src/running/named-paths';
import { PERL, useProject } from './project';

const pair = useProject();
const summaries = ({ differences }) => differences.map(({ summary }) => summary);

/** Programs that write different words to each of some paths. */
const writers = (perlPaths, portPaths, files = {}) =>
  pair(
    `for (${perlPaths}) { open my $f, '>', $_ or die "$_: $!"; print $f 'right' }`,
    `const fs = require('fs'), args = process.argv.slice(2);
     const linesOf = (file) => fs.readFileSync(file, 'utf8').trim().split('\\n');
     for (const path of ${portPaths}) fs.writeFileSync(path, 'wrong');`,
    files,
  );

test.each([
  ['--out=/a b/c', '/a b/c'],
  ['-o/a/c', '/a/c'],
  ['-vo../c', '../c'],
  ['/a,/b/c,/d', '/b/c'],
  ['file:///a/c', '/a/c'],
  ['dbi:SQLite:dbname=/a/c;x=1', '/a/c'],
])('the argument %s may name %s', (argument, path) => {
  expect(pathsInArgument(argument)).toContain(path);
});

describeWith([PERL], "a path to the user's files leads to a copy, which is compared", () => {
  test('in an argument, however it is spelt, and outside the folder too', () => {
    const options = writers(
      String.raw`map { split /,/, s{^(--out=|-o|file://)}{}r } @ARGV`,
      String.raw`args.flatMap((arg) => arg.replace(/^(--out=|-o|file:\/\/)/, '').split(','))`,
      { '../data/old': 'mine', '../data/older': 'mine' },
    );
    const { dir } = options;
    symlinkSync(dir, join(dir, '../alias'));
    const args = [
      ...[`--out=${dir}/1`, `-o${dir}/2`, `${dir}/3,${dir}/4`, `file://${dir}/5`, `${dir}/../alias/6`],
      ...[join(dir, '../alias/7 b'), '../alias/8', '../data/../scripts/9', `/${dir}/.//10`],
      ...[`--out=${join(dir, '../data/new')}`, '../data/old', `${dir}/../data/older`, '../beside'],
    ];
    const paths = ['../beside', '../data/new', '../data/old', '../data/older', ...'1,10,2,3,4,5,6,7 b,8,9'.split(',')];
    expect(summaries(compareRuns({ ...options, args }))).toEqual(paths.map((path) => `The file ${path} differs`));
    const made = paths.filter((path) => existsSync(join(dir, path)));
    expect(made.map((path) => readFileSync(join(dir, path), 'utf8'))).toEqual(['mine', 'mine']);
  });

  test('in the input, a variable, a file, a program or a link', () => {
    const options = writers('', '[]', { '../src/empty': '' });
    const { dir } = options;
    const port = join(dir, '../src/a.js');
    const perlPaths = `map(s/\\n//r, <STDIN>, \`cat list\`), $ENV{OUT}, '${dir}/coded', 'dangling', 'far', 'up/scripts/round'`;
    const portPaths = `[...linesOf(0), ...linesOf('list'), process.env.OUT, '${dir}/coded', 'dangling', 'far', 'up/scripts/round']`;
    writeFileSync(
      options.perl,
      readFileSync(options.perl, 'utf8').replace('()', () => `(${perlPaths})`),
    );
    writeFileSync(port, readFileSync(options.port, 'utf8').replace('of []', `of ${portPaths}`));
    writeFileSync(join(dir, 'list'), `${dir}/listed\n`);
    symlinkSync(join(dir, 'linked'), join(dir, 'dangling'));
    symlinkSync(join(dir, '../src/far'), join(dir, 'far'));
    symlinkSync(join(dir, '..'), join(dir, 'up'));
    const report = compareRuns({ ...options, port, stdin: `${dir}/piped\n`, env: { OUT: `${dir}/variable` } });
    const paths = ['../src/far', 'coded', 'linked', 'listed', 'piped', 'round', 'variable'];
    expect(summaries(report)).toEqual(paths.map((path) => `The file ${path} differs`));
    expect(paths.filter((path) => existsSync(join(dir, path)))).toEqual([]);
  });

  test('in folders that the programs make outside', () => {
    const options = pair('`mkdir -p $ARGV[0]`', '');
    const deep = join(options.dir, '../new/deep');
    expect(summaries(compareRuns({ ...options, args: [deep] }))).toContain('Only the Perl made the folder ../new/deep');
    expect(existsSync(join(deep, '..'))).toBe(false);
  });

  test("and is printed as the user's own; a word that only starts like it is left alone", () => {
    const options = pair('print "@ARGV"', 'process.stdout.write(process.argv.slice(2).join(" "))');
    const dir = realpathSync(options.dir);
    const args = [`${dir}/a`, `/no${dir}`, '/index.html', '/dev/null'];
    expect(compareRuns({ ...options, args })).toMatchObject({ verdict: 'same', perl: { stdout: args.join(' ') } });
  });
});

describeWith([PERL], 'a real file, reached by a path that the check cannot change,', () => {
  test('stops the check if it is in the folder', () => {
    const options = writers('scalar reverse $ARGV[0]', '[]');
    const args = [[...join(options.dir, 'out')].reverse().join('')];
    expect(() => compareRuns({ ...options, args })).toThrow(failure('ERR_REAL_FOLDER_CHANGED', 'scripts/out'));
  });

  test('is named if only the port writes it there', () => {
    const options = writers('()', `[[...args[0]].reverse().join('')]`);
    const args = [[...join(options.dir, 'out')].reverse().join('')];
    expect(compareRuns({ ...options, args }).notes).toEqual([
      expect.stringContaining('out changed while the port ran'),
    ]);
  });

  test('is compared where it is, if it is outside', () => {
    const options = writers(`'../data/out'`, `['../data/out']`);
    mkdirSync(join(options.dir, '../data'));
    const report = compareRuns(options);
    expect(summaries(report)).toEqual([expect.stringMatching(/^The file \/.*\/data\/out differs$/)]);
    expect(report.notes).toContainEqual(expect.stringContaining('your real file'));
  });

  test('is named as not compared, if the Perl never leaves it the same', () => {
    const options = pair(`open my $log, '>>', '../log'; print $log "ran\\n"`, '', { '../log': '' });
    expect(compareRuns(options)).toMatchObject({ verdict: 'same', notes: [expect.stringContaining('not compared')] });
  });
});
