import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { describeWith, failure } from '@perltie/harness';
import { readPerlFile } from '@perltie/perl-data';
import fc from 'fast-check';
import { MLDBM, PERL, usePerlFolder } from './perl';

const DATA = String.raw`
  my $shared = [1];
  my $cycle = { name => 'loop' };
  $cycle->{self} = $cycle;
  Scalar::Util::weaken($cycle->{weak} = $cycle);
  my $text = 'x';
  my @cells = (1, 2);
  my $sparse = [];
  $sparse->[2] = 'c';
  utf8::upgrade(my $flagged = "caf\xe9");
  my %data = (
    plain => 'text',
    marked => '$MlDbM[1]',
    text => ["caf\xc3\xa9", "caf\xe9", $flagged, "\x{263a}\x{1f600}\$\@\"\\\n", "'\\\0\e\t", "\x{d800}", v65.66, 'x' x 300],
    keys => { $flagged => 1, "\x{263a}" => 2, "\xff" => 3, '' => 4, __proto__ => { a => 5 }, 'a::b' => 6, -7 => 7 },
    numbers => [0, -1, 200, -70000, '12', '007', undef],
    wide => [1.5, 9007199254740991, 9007199254740993, -9223372036854775807, 18446744073709551615],
    shared => [$shared, { "it's" => $shared }, undef, undef, \@cells, \$cells[1], $shared],
    cycle => $cycle,
    scalars => [\$text, \$text, \\'deep'],
    sparse => $sparse,
    objects => [bless({ n => 1 }, 'My::Class'), bless([2], 'My::Class'), bless(\(my $o = 3), 'Other')],
    booleans => [map { bless \(my $b = $_), 'JSON::PP::Boolean' } 1, 0],
    pattern => [qr{^a/b\d$}i],
  );
`;

const SERIALIZED = ['dumper', 'pure-perl', 'useqq', 'freeze', 'nfreeze', 'store', 'nstore'];

describeWith([PERL, MLDBM], "Perl's nested data", () => {
  const { path, perl, read } = usePerlFolder();

  beforeAll(() => {
    perl(String.raw`
      use MLDBM; use Scalar::Util; use Hash::Util; use Tie::Hash; use Data::Dumper;
      ${DATA}
      sub mldbm {
        my ($name, $serializer, $method, %contents) = @_;
        local ($MLDBM::UseDB, $MLDBM::Serializer, $MLDBM::DumpMeth) = ('DB_File', $serializer, $method);
        tie my %h, 'MLDBM', $name, @NEW or die $!;
        %h = %contents;
      }
      mldbm('dumper', 'Data::Dumper', 'Dumpxs', %data);
      {
        local $Data::Dumper::Useperl = 1;
        mldbm('pure-perl', 'Data::Dumper', 'Dump', %data, text => [], keys => {});
      }
      {
        local ($Data::Dumper::Useqq, $Data::Dumper::Quotekeys) = (1, 0);
        mldbm('useqq', 'Data::Dumper', 'Dumpxs', %data);
      }
      mldbm('freeze', 'Storable', '', %data, nothing => undef);
      mldbm('nfreeze', 'Storable', 'portable', %data);
      store \%data, 'store';
      nstore \%data, 'nstore';

      my $inner = [1];
      mldbm('paths', 'Data::Dumper', '', early => [\$inner->[0], $inner], through => [\$shared, $shared]);

      tie my %lookalikes, 'DB_File', 'lookalikes';
      %lookalikes = (
        call => q{$MlDbM[do { open my $f, '>', 'ran' }]}, quoted => q($MlDbM["@{[ mkdir 'ran' ]}"]),
        after => q{$MlDbM[1]; mkdir 'ran'}, number => '$MlDbM123', bare => '$MlDbM', cut => '$MlDbM{"a',
        code => '$MlDbM[sub { "DUMMY" }]', deep => '$MlDbM' . '[' x 100_000, frozen => nfreeze([1]),
        packed => "\5\1\2\3",
      );

      sub Hooked::STORABLE_freeze { 'state', [1] }
      tie my %tied, 'Tie::StdHash';
      $Storable::Deparse = 1;
      nstore { before => 1, bad => [$$_[1], $shared, $shared] }, $$_[0]
        for [hooked => bless {}, 'Hooked'], [tied => \%tied], [code => sub { 1 }];
      mldbm('hooked-value', 'Storable', 'portable', good => [1], bad => bless {}, 'Hooked');
      nstore { twice => { $flagged => 1, "caf\xc3\xa9" => 2 } }, 'collision';

      sub Tie::IxHash::TIEHASH { bless [{ z => 0, a => 1 }, [qw(z a)], [1, [2]], 0], shift }
      tie my %ordered, 'Tie::IxHash';
      nstore \%ordered, 'ordered';
      my %locked = (kept => 1, gone => 2);
      Hash::Util::lock_keys(%locked);
      delete $locked{gone};
      nstore \%locked, 'locked';
      nstore ['a', ['b']], 'array';
      nstore \{ a => 1 }, 'reference';
      nstore \'text', 'scalar';
      nstore bless({ a => $shared, b => $shared }, 'Config'), 'object';
      my $whole = { n => 1 };
      $whole->{child} = { parent => $whole };
      nstore $whole, 'whole';
      my $family = {};
      $family->{$_} = { parent => $family } for 1 .. 10_000;
      nstore $family, 'family';
    `);
  });

  describe.each(SERIALIZED)('%s', (name) => {
    let hash, notes;
    beforeAll(() => ({ hash, notes } = read(name)));

    test('text, numbers and undef are what Perl had', () => {
      expect([hash.plain, hash.marked]).toEqual(['text', '$MlDbM[1]']);
      expect(hash.sparse).toStrictEqual([undefined, undefined, 'c']);
      // With Useqq or Useperl, Data::Dumper itself writes '12' as a number.
      expect(hash.numbers).toStrictEqual([
        0,
        -1,
        200,
        -70000,
        name === 'useqq' || name === 'pure-perl' ? 12 : '12',
        '007',
        undefined,
      ]);
      expect(hash.wide.join(' ')).toBe(
        '1.5 9007199254740991 9007199254740993 -9223372036854775807 18446744073709551615',
      );
    });

    test('shared and circular references stay so', () => {
      expect(hash.shared).toEqual([[1], { "it's": [1] }, undefined, undefined, [1, 2], { value: 2 }, [1]]);
      expect(hash.shared[1]["it's"]).toBe(hash.shared[0]);
      expect(hash.shared[6]).toBe(hash.shared[0]);
      expect(hash.cycle.self).toBe(hash.cycle);
      expect(hash.cycle.weak).toBe(hash.cycle);
      expect(hash.scalars).toEqual([{ value: 'x' }, { value: 'x' }, { value: { value: 'deep' } }]);
      expect(hash.scalars[1]).toBe(hash.scalars[0]);
    });

    test('objects and patterns become plain data, with a note', () => {
      expect(hash.objects).toEqual([{ n: 1 }, [2], { value: 3 }]);
      expect(hash.booleans).toEqual([true, false]);
      expect(hash.pattern).toEqual(['(?^i:^a/b\\d$)']);
      expect(notes.sort()).toEqual([
        'A qr// pattern became its text (under the key "pattern")',
        expect.stringMatching(/^A reference to a scalar became \{ value \} \(under the key "\w+" and 2 more\)$/),
        'An object of the class "My::Class" became plain data (under the key "objects")',
        'An object of the class "Other" became plain data (under the key "objects")',
        // That file was written without the stray bytes.
        ...(name === 'pure-perl' ? [] : [expect.stringMatching(/^Bytes that are not UTF-8 were kept/)]),
      ]);
    });
  });

  test.each(SERIALIZED.filter((name) => name !== 'pure-perl'))('%s: characters and bytes both become text', (name) => {
    const { text, keys } = read(name).hash;
    const surrogate = '\udced\udca0\udc80';
    expect(text).toEqual(['café', 'caf\udce9', 'café', '☺😀$@"\\\n', "'\\\0\x1b\t", surrogate, 'AB', 'x'.repeat(300)]);
    expect(keys).toEqual({ café: 1, '☺': 2, '\udcff': 3, '': 4, ['__proto__']: { a: 5 }, 'a::b': 6, '-7': 7 });
    expect(Object.getPrototypeOf(keys)).toBe(Object.prototype);
  });

  test("Storable's native numbers are numbers, or bigints where a number would not be exact", () => {
    expect(read('store').hash.wide.slice(0, 4)).toEqual([1.5, 2 ** 53 - 1, 9007199254740993n, -9223372036854775807n]);
    expect(read('freeze').entries).toContainEqual(['nothing', undefined]);
  });

  test("Data::Dumper's paths through scalar references are followed", () => {
    const { early, through } = read('paths').hash;
    expect(early).toEqual([{ value: 1 }, [1]]);
    expect(through[0].value).toBe(through[1]);
  });

  test("what only looks like MLDBM's is kept as text, with a note, and is never run", () => {
    const { entries, notes } = read('lookalikes');
    expect(entries).toEqual(read('lookalikes', { values: 'text' }).entries);
    expect(existsSync(path('ran')) || existsSync('ran')).toBe(false);
    for (const reason of ['holds code', 'too deeply', 'as Data::Dumper writes', 'written it so', 'could thaw']) {
      expect(notes).toContainEqual(expect.stringContaining(reason));
    }
  });

  test('values says what becomes data', () => {
    expect(read('lookalikes', { values: 'thaw' }).hash).toMatchObject({ frozen: [1], packed: '\x05\x01\x02\x03' });
    expect(read('dumper', { values: 'text' }).hash.sparse).toBe("$MlDbM[undef,undef,'c']");
  });

  test.each([
    ['hooked', '"bad" cannot be read: it holds an object that only the STORABLE_thaw of "Hooked" can read'],
    ['tied', '"bad" cannot be read: it holds a variable tied to "Tie::StdHash"'],
    ['code', '"bad" cannot be read: it holds code'],
    ['collision', 'the key "café" both as bytes and as characters'],
  ])('a Storable file with what cannot come over is refused: %s', (name, reason) => {
    expect(() => read(name)).toThrow(failure('ERR_NOT_DATA', reason));
  });

  test('in a DBM file, such a value keeps its bytes', () => {
    expect(read('hooked-value')).toMatchObject({
      hash: { good: [1], bad: expect.stringContaining('Hooked\x05state') },
      notes: [expect.stringContaining('STORABLE_thaw')],
    });
  });

  test('a Storable file may hold any kind of hash, or an array', () => {
    expect(read('ordered').entries).toEqual([
      ['z', 1],
      ['a', [2]],
    ]);
    expect(read('locked').entries).toEqual([['kept', 1]]);
    expect(read('reference').entries).toEqual([['a', 1]]);
    expect(read('array')).toMatchObject({ hash: { 0: 'a', 1: ['b'] }, notes: [expect.stringContaining('array')] });
    expect(read('object')).toMatchObject({ hash: { a: [1], b: [1] }, notes: [expect.stringContaining('"Config"')] });
    expect(() => read('scalar')).toThrow(failure('ERR_UNREADABLE_FILE', 'neither a hash nor an array'));
  });

  test('an entry may refer to the whole hash, unless the copies would be huge', () => {
    const { child } = read('whole').hash;
    expect(child.parent.n).toBe(1);
    expect(child.parent.child).toBe(child);
    expect(() => read('family')).toThrow(failure('ERR_UNREADABLE_FILE', 'refers to the whole hash 10000 times'));
  });

  test('a Storable file from a big-endian, 32-bit machine is read', () => {
    const header = 'pst0\x04\x07\x044321\x04\x04\x04\x08';
    const pairs = '\x06\xff\xff\xfe\x00\0\0\0\x01i' + '\x07\x3f\xf8\0\0\0\0\0\0\0\0\0\x01f';
    writeFileSync(path('sparc'), `${header}\x03\0\0\0\x02${pairs}`, 'latin1');
    expect(read('sparc').hash).toEqual({ i: -512, f: 1.5 });
  });

  test('a Storable file that is cut short is refused, and one with a changed byte gives no other kind of error', () => {
    const bytes = readFileSync(path('store'));
    const place = fc.integer({ min: 4, max: bytes.length - 1 });
    fc.assert(
      fc.property(place, fc.nat(255), (at, byte) => {
        writeFileSync(path('damaged'), bytes.subarray(0, at));
        expect(() => read('damaged')).toThrow(failure('ERR_UNREADABLE_FILE', 'cut short'));
        writeFileSync(path('damaged'), Buffer.from(bytes).fill(byte, at, at + 1));
        try {
          read('damaged');
        } catch (error) {
          expect(error.code).toMatch(/^ERR_(UNREADABLE_FILE|NOT_DATA)$/);
        }
      }),
      { numRuns: 50 },
    );
  });

  test('with no onNote, a note is a warning', () => {
    const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
    expect([...readPerlFile(path('array'))]).toHaveLength(2);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('array'), expect.anything());
  });
});
