import { copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { describeWith, failure } from '@perltie/harness';
import { readPerlFile } from '@perltie/perl-data';
import { encodeText } from '@perltie/text';
import { PERL, usePerlFolder } from './perl';

const NAMES = ['hash', 'btree', 'gdbm', 'ndbm', 'sdbm'];

describeWith([PERL], 'a DBM file', () => {
  const { path, perl, read } = usePerlFolder();

  beforeAll(() => {
    perl(String.raw`
      sub each_kind {
        my ($prefix, $fill) = @_;
        tie my %hash, 'DB_File', $prefix . 'hash';
        tie my %btree, 'DB_File', $prefix . 'btree', @NEW, $DB_BTREE;
        tie my %gdbm, 'GDBM_File', $prefix . 'gdbm', GDBM_WRCREAT, 0644;
        tie my %ndbm, 'NDBM_File', $prefix . 'ndbm', @NEW;
        tie my %sdbm, 'SDBM_File', $prefix . 'sdbm', @NEW;
        $fill->($_) for \(%hash, %btree, %gdbm, %ndbm, %sdbm);
      }
      each_kind('', sub {
        %{$_[0]} = ('' => 'no key', empty => '', n => 12, "caf\xc3\xa9" => "caf\xe9", "c\0" => "d\0",
          __proto__ => "\xef\xbb\xbfa\n", bytes => pack('C*', 0 .. 255), 'k' x 900 => 1);
      });
      each_kind('empty-', sub {});
      each_kind('many-', sub { $_[0]{"key$_"} = "value $_" x 3 for 1 .. 3000; delete @{$_[0]}{map "key$_", 1 .. 1000} });

      tie my %long, 'DB_File', '-long $(name)';
      $long{'k' x 100_000} = 'v' x 3_000_000;
      tie my %c, 'DB_File', 'from-c', @NEW, $DB_BTREE;
      %c = ("a\0" => "1\0", "b\0" => '2');
      my $info = DB_File::BTREEINFO->new;
      @$info{qw(flags compare)} = (R_DUP, sub { $_[1] <=> $_[0] });
      tie my %ordered, 'DB_File', 'ordered', @NEW, $info;
      %ordered = (9 => 'z', 100 => 'c', 9 => 'a', 20 => 'b');
    `);
  });

  test.each(NAMES)('%s: every byte of every key and value survives, as text', (name) => {
    const { hash, notes } = read(name);
    const { bytes, ...rest } = hash;
    expect([...encodeText(bytes)]).toEqual([...Array(256).keys()]);
    expect(new Map(Object.entries(rest))).toEqual(
      new Map([
        ['', 'no key'],
        ['empty', ''],
        ['n', '12'],
        ['café', 'caf\udce9'],
        ['c\0', 'd\0'],
        ['__proto__', '\ufeffa\n'],
        ['k'.repeat(900), '1'],
      ]),
    );
    expect(notes.sort()).toEqual([expect.stringContaining('NUL'), expect.stringContaining('not UTF-8')]);
  });

  test.each(NAMES)('%s: one with no keys, and one that has had keys deleted, are whole', (name) => {
    expect(read(`empty-${name}`)).toMatchObject({ entries: [], notes: [] });
    const { entries, notes } = read(`many-${name}`);
    expect([entries.length, notes]).toEqual([2000, []]);
    expect(entries.filter(([key, value]) => value !== `value ${key.slice(3)}`.repeat(3))).toEqual([]);
  });

  test('is not changed, and gets no neighbour', () => {
    const state = () => readdirSync(path()).map((name) => [name, statSync(path(name)).ctimeMs]);
    const before = state();
    for (const name of [...NAMES, 'sdbm.pag', 'ndbm.dir']) expect(read(name).entries).toHaveLength(8);
    expect(state()).toEqual(before);
  });

  test('may have long keys and values, and any name', () => {
    const [[key, value]] = read('-long $(name)').entries;
    expect([key === 'k'.repeat(100_000), value === 'v'.repeat(3_000_000)]).toEqual([true, true]);
  });

  test("a BTREE comes in its own comparison's order, with every duplicate", () => {
    expect(read('ordered').entries.join(' ')).toBe('100,c 20,b 9,z 9,a');
  });

  test("C's NUL bytes are kept, with a note, unless stripNul is given", () => {
    expect(read('from-c')).toMatchObject({ hash: { 'a\0': '1\0', 'b\0': '2' }, notes: [expect.stringMatching(/NUL/)] });
    expect(read('from-c', { stripNul: true })).toMatchObject({ hash: { a: '1', b: '2' }, notes: [] });
  });

  test('a NUL is noted though only some keys, or only the values, end in one', () => {
    perl(String.raw`
      tie my %aliases, 'DB_File', 'aliases'; %aliases = ("root\0" => "ann\0", YP_MASTER_NAME => 'mail');
      tie my %values, 'DB_File', 'values'; %values = (root => "ann\0");
      tie my %packed, 'DB_File', 'packed'; %packed = (n => pack 'N', 256);
    `);
    expect(['aliases', 'values', 'packed'].map((name) => read(name).notes.length)).toEqual([1, 1, 0]);
  });

  test("the user's settings for Perl's streams change nothing", () => {
    jest.replaceProperty(process, 'env', { ...process.env, PERL_UNICODE: 'SDA', PERLIO: ':crlf' });
    expect(read('sdbm').hash).toMatchObject({ café: 'caf\udce9' });
  });

  /** Writes a changed copy of a file, and gives its name. */
  function damage(kind: string, change: (bytes: Buffer, middle: number) => Buffer): string {
    const ending = kind.endsWith('dbm') && kind !== 'gdbm' ? '.pag' : '';
    const bytes = readFileSync(path(`many-${kind}${ending}`));
    if (ending) copyFileSync(path(`many-${kind}.dir`), path(`damaged-${kind}.dir`));
    writeFileSync(path(`damaged-${kind}${ending}`), change(bytes, Math.floor(bytes.length / 8192) * 4096));
    return `damaged-${kind}`;
  }

  test.each(NAMES)('%s: one that is cut short or overwritten is refused', (kind) => {
    const cut = damage(kind, (bytes, middle) => bytes.subarray(0, middle));
    expect(() => read(cut)).toThrow(failure('ERR_UNREADABLE_FILE', /^\S+ cannot be read: .+$/));
    const overwritten = damage(kind, (bytes, middle) => bytes.fill('junk', middle));
    expect(() => read(overwritten)).toThrow(failure('ERR_UNREADABLE_FILE'));
  });

  test('a blank page is refused in a BTREE, and noted in a hash, whose unused pages are blank too', () => {
    const blank = (bytes: Buffer) => bytes.fill(0, 8192, 12288);
    expect(() => read(damage('btree', blank))).toThrow(failure('ERR_UNREADABLE_FILE', 'is damaged'));
    expect(read(damage('hash', blank)).notes).toEqual([expect.stringContaining('The header counts 2000 records')]);
  });

  test('anything else is refused', () => {
    expect(() => read('none')).toThrow(failure('ERR_UNKNOWN_FORMAT'));
    expect(() => [...readPerlFile(path('hash'), { values: 'raw' })]).toThrow(failure('ERR_BAD_OPTION', 'values'));
  });
});
