import { execFileSync } from 'node:child_process';
import { describeWith, perlModule } from '@perltie/harness';
import { useCommand } from './command';

describeWith([perlModule('DB_File', 'perl')], 'a million keys', () => {
  const { path, perltie } = useCommand();

  test('go in and come out through a heap far too small to hold them', () => {
    const program = `tie my %h, 'DB_File', 'old', O_CREAT | O_RDWR, 0644, $DB_BTREE; $h{"key$_"} = $_ for 1e6 .. 2e6 - 1`;
    execFileSync('perl', ['-MDB_File', '-e', program], { cwd: path() });
    const options = { env: { ...process.env, NODE_OPTIONS: '--max-old-space-size=48' }, maxBuffer: Infinity };
    expect(perltie(['import', 'old', 'new'], options).stdout).toContain('Imported 1000000 keys');
    const lines = perltie(['export', 'new'], options).stdout.trimEnd().split('\n');
    expect([lines.length, lines.at(-1)]).toEqual([1e6, '["key1999999","1999999"]']);
  }, 120_000);
});
