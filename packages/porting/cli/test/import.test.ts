import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { ROOT } from '@perltie/build';
import { main } from '@perltie/cli';
import { tie, tied, untie } from '@perltie/core';
import { DB_BTREE, DB_File, O_RDWR } from '@perltie/dbm';
import { describeWith, output, perlModule } from '@perltie/harness';
import { DBFile } from '@perltie/shared';
import { Progress } from '../src/importing/progress';
import { COMMAND, useCommand } from './command';

const { path, perltie, start } = useCommand();

function contentsOf(name: string) {
  const store = new DBFile(path(name), { readonly: true });
  const entries = [...store.snapshot()];
  store.DESTROY();
  return entries;
}

const refusal = (status: number, text: string) => ({ status, stdout: '', stderr: expect.stringContaining(text) });

test('export and then import gives the same store, for every kind of value', async () => {
  const script = String.raw`
    const assert = require('node:assert');
    const { execFileSync } = require('node:child_process');
    const { DBFile } = require('perltie/shared');
    const [command, first, second] = process.argv.slice(1);
    const buffer = Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8).buffer;
    const cycle = new Map();
    cycle.set(cycle, new Set([cycle]));
    let deep = [new Date(0)];
    for (let depth = 0; depth < 400; depth++) deep = new Map([[depth, deep]]);
    const values = [
      undefined, null, -0, NaN, -Infinity, 2 ** 70, 2n ** 70n, '', '\ud800\x1b\u2028', new Date(5), /a\/b/gi,
      Object('s'), Object(1n), Object(-0), Object.assign([1, , 3], { named: 1 }), { $perltie: 1, type: 'undefined' },
      JSON.parse('{"__proto__":{"toJSON":1}}'), [new Uint16Array(buffer, 2, 2), new DataView(buffer, 1), buffer],
      Buffer.from('bytes'), new RangeError('out', { cause: new Error('in') }), cycle, deep,
    ];
    const store = new DBFile(first);
    values.forEach((value, index) => store.STORE(values.length - index + '\udcff\n', value));
    const input = execFileSync(process.execPath, [command, 'export', first]);
    execFileSync(process.execPath, [command, 'import', '-', second], { input });
    const copied = [...new DBFile(second).snapshot()];
    assert.deepStrictEqual(copied, [...store.snapshot()]);
    const [views, , error] = copied.slice(17).map(([, value]) => value);
    console.log(copied.length, views[0].buffer === views[2], error.stack === values[19].stack, error.cause.message);
    console.log(/^[ -~\n]+$/.test(input));
  `;
  const printed = await output(process.execPath, ['-e', script, COMMAND, path('first'), path('second')], { cwd: ROOT });
  expect(printed).toBe('22 true true in\ntrue\n');
});

test('an empty file makes an empty store, in a folder that is made for it', () => {
  writeFileSync(path('empty.jsonl'), '');
  expect(perltie(['import', 'empty.jsonl', 'a/b/empty']).stdout).toBe(
    'Imported 0 keys from JSON lines into a/b/empty\n',
  );
  expect(readdirSync(path('a/b'))).toEqual(['empty']);
  expect(perltie(['export', 'a/b/empty'])).toEqual({ status: 0, stdout: '', stderr: '' });
});

test('a NEW that exists is refused, even as a link to nothing', () => {
  writeFileSync(path('taken'), 'mine');
  symlinkSync('nowhere', path('link'));
  for (const name of ['taken', 'link']) expect(perltie(['import', '-', name])).toEqual(refusal(1, 'exists already'));
  expect([readFileSync(path('taken'), 'utf8'), existsSync(path('nowhere'))]).toEqual(['mine', false]);
});

test('a bad line leaves nothing', () => {
  const input = `${Array.from({ length: 9000 }, (_, index) => `["${index}",1]\n`).join('')}oops\n`;
  expect(perltie(['import', '-', 'bad/new'], { input })).toEqual(refusal(1, 'line 9001: it is not JSON'));
  expect(existsSync(path('bad'))).toBe(false);
});

test('a key that merely comes twice in JSON lines is refused', () => {
  expect(perltie(['import', '-', 'twice'], { input: '["a",1]\n["a",2]\n' })).toEqual(refusal(1, 'more than once'));
});

test('a pipe may have UTF-16, as PowerShell writes it', () => {
  perltie(['import', '-', 'wide'], { input: Buffer.from('\ufeff["city","Zürich"]\r\n', 'utf16le') });
  expect(contentsOf('wide')).toEqual([['city', 'Zürich']]);
});

test('a file of the wrong kind, or a place where none can be made, is refused with the cause', () => {
  writeFileSync(path('binary'), Buffer.from('SQLite format 3\0\x10\0\x01\x01'));
  perltie(['import', '-', 'ours']);
  const before = readdirSync(path());
  expect(perltie(['import', 'binary', 'new'])).toEqual(refusal(1, 'binary is not a file of DB_File'));
  expect(perltie(['import', 'ours', 'new'])).toEqual(refusal(1, 'needs no import'));
  expect(perltie(['import', '-', 'binary/new'])).toEqual(refusal(1, 'Cannot make binary/new'));
  expect(perltie(['export', 'binary'])).toEqual(refusal(1, 'binary'));
  expect(readdirSync(path())).toEqual(before);
});

describe('an import that is under way', () => {
  async function begin(folder: string) {
    mkdirSync(path(folder));
    const child = start(['import', '-', `${folder}/new`]);
    child.stdin.write('["a",1]\n');
    const hasDraft = () => readdirSync(path(folder)).some((name) => existsSync(path(`${folder}/${name}/store`)));
    while (!hasDraft() && child.exitCode === null) await setTimeout(20);
    expect(existsSync(path(`${folder}/new`))).toBe(false);
    return child;
  }

  test('leaves nothing if it is interrupted', async () => {
    const child = await begin('interrupted');
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    expect(readdirSync(path('interrupted'))).toEqual([]);
  });

  test('does not replace a NEW that appears meanwhile', async () => {
    const child = await begin('raced');
    writeFileSync(path('raced/new'), 'mine');
    child.stdin.end();
    expect(await once(child, 'exit')).toEqual([1, null]);
    expect([readdirSync(path('raced')), readFileSync(path('raced/new'), 'utf8')]).toEqual([['new'], 'mine']);
  });
});

test('a missing file is exit code 3, and nothing is made', () => {
  expect(perltie(['import', 'none', 'missing/new'])).toEqual(refusal(3, 'There is no file none'));
  expect(perltie(['export', 'missing/new'])).toEqual(refusal(3, 'missing/new'));
  expect(existsSync(path('missing'))).toBe(false);
});

test.each([
  [['import', 'one'], 2, 'takes OLD and NEW'],
  [['export'], 2, 'takes one FILE'],
  [['import', '-', path('new'), '--duplicates', 'any'], 2, 'one of keep, refuse, first, last, list'],
  [['import', '-', path('new'), '--encoding', 'none'], 2, 'is not supported'],
  [['import', '-', path('new'), '--strip-nul'], 2, 'for DBM files'],
  [['import', __filename, path('new')], 1, 'is not a file of DB_File'],
  [['import', '.', path('new')], 1, 'is a folder'],
])('bad arguments are refused (%#)', async (args, status, reason) => {
  const complain = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
  expect(await main(args)).toBe(status);
  expect(complain).toHaveBeenCalledWith(expect.stringContaining(reason));
});

test('progress shows on a terminal, and nowhere else', () => {
  for (const isTTY of [true, false]) {
    let shown = '';
    const progress = new Progress({ isTTY, write: (text) => (shown += text) });
    progress.show(12345);
    progress.end();
    expect(shown).toBe(isTTY ? '\r\x1b[K12,345 keys…\r\x1b[K' : '');
  }
});

describeWith([perlModule('MLDBM', 'libmldbm-perl')], "a Perl program's file", () => {
  beforeAll(() => {
    const program = `
      use Fcntl; use DB_File; use MLDBM;
      tie my %users, 'MLDBM', 'users', O_CREAT | O_RDWR, 0644;
      $users{ann} = bless { groups => ['staff'] }, 'User';
      tie my %latin, 'DB_File', 'latin.db';
      $latin{"caf\\xe9"} = "th\\xe9";
      my $info = DB_File::BTREEINFO->new;
      $info->{compare} = sub { $_[0] <=> $_[1] };
      tie my %numbers, 'DB_File', 'numbers.db', O_CREAT | O_RDWR, 0644, $info;
      $numbers{$_} = 1 for 10, 2, 1;
      $DB_BTREE->{flags} = R_DUP;
      tie my %single, 'DB_File', 'single.db', O_CREAT | O_RDWR, 0644, $DB_BTREE;
      $single{a} = 1;
      tie my %tree, 'DB_File', 'tree.db', O_CREAT | O_RDWR, 0644, $DB_BTREE;
      %tree = (b => 3, a => 2, b => 1);
    `;
    execFileSync('perl', ['-e', program], { cwd: path() });
  });

  test("is imported, with notes, even under SDBM's own base name", () => {
    expect(perltie(['import', 'users', 'users'])).toEqual({
      status: 0,
      stdout: 'Imported 1 key from SDBM_File into users\nTie it with MLDBM from perltie/dbm.\n',
      stderr: 'perltie: note: An object of the class "User" became plain data (under the key "ann")\n',
    });
    expect(contentsOf('users')).toEqual([['ann', { groups: ['staff'] }]]);
  });

  test('keeps its duplicates and its order, through an export too', () => {
    expect(perltie(['import', 'tree.db', 'tree']).stdout).toMatch(
      /^Imported 2 keys with 3 values from DB_File BTREE into tree\nTie it with DB_File from perltie\/dbm and DB_BTREE\.\n.*sorted: true/,
    );
    const input = perltie(['export', 'tree']).stdout;
    expect(input).toBe('["a","2"]\n["b","3"]\n["b","1",{"$perltie":2,"type":"duplicate"}]\n');
    expect(perltie(['import', '-', 'tree-again'], { input }).status).toBe(0);
    for (const name of ['tree', 'tree-again']) {
      const h = tie({}, DB_File, path(name), O_RDWR, 0o666, DB_BTREE);
      expect(tied(h).get_dup('b')).toEqual(['3', '1']);
      untie(h);
    }
  });

  test('loses a duplicate only if it is told to', () => {
    const importBy = (rule) => perltie(['import', 'tree.db', `${rule}.db`, '--duplicates', rule]);
    expect(importBy('refuse')).toEqual(refusal(1, 'The key "b" comes more than once'));
    const kept = ['first', 'last', 'list'].map((rule) => {
      importBy(rule);
      return JSON.stringify(contentsOf(`${rule}.db`));
    });
    expect(kept).toEqual(['[["a","2"],["b","3"]]', '[["a","2"],["b","1"]]', '[["a",["2"]],["b",["3","1"]]]']);
  });

  test('that was made with R_DUP takes duplicates, though it has none yet', () => {
    perltie(['import', 'single.db', 'single']);
    const h = tie({}, DB_File, path('single'), O_RDWR, 0o666, DB_BTREE);
    h.a = 2;
    expect(tied(h).get_dup('a')).toEqual(['1', '2']);
    untie(h);
  });

  test("is not said to be in the order of its bytes if it has the Perl's own compare", () => {
    const { stdout } = perltie(['import', 'numbers.db', 'numbers']);
    expect(stdout).toContain("give the Perl's compare function");
    expect(stdout).not.toContain('sorted: true');
    expect(contentsOf('numbers').map(([key]) => key)).toEqual(['1', '2', '10']);
  });

  test('is read in the encoding that is named', () => {
    expect(perltie(['import', 'latin.db', 'kept']).stderr).toMatch(/^perltie: note: .*not UTF-8.*--encoding/);
    expect(perltie(['import', 'latin.db', 'latin', '--encoding', 'latin1']).stderr).toBe('');
    expect(contentsOf('latin')).toEqual([['café', 'thé']]);
  });

  test('needs Perl and its module, and one line says which is missing', () => {
    writeFileSync(
      path('Hide.pm'),
      `unshift @INC, sub { die "Can't locate $_[1] in \\@INC" if $_[1] eq 'DB_File.pm'; () };`,
    );
    const importWith = (env) => perltie(['import', 'tree.db', 'new'], { env: { ...process.env, ...env } });
    expect(importWith({ PATH: path() }).stderr).toMatch(/^perltie: There is no perl .*install.*\n$/);
    expect(importWith({ PERL5OPT: '-I. -MHide' }).stderr).toMatch(/^perltie: Perl lacks the module DB_File; .*\n$/);
    expect(existsSync(path('new'))).toBe(false);
  });

  test('half of an SDBM pair is refused', () => {
    writeFileSync(path('half.dir'), '');
    expect(perltie(['import', 'half', 'new'])).toEqual(refusal(1, 'need both a .pag and a .dir'));
  });
});
