import { describeWith, failure } from '@perltie/harness';
import { MLDBM, PERL, usePerlFolder } from './perl';

describeWith([PERL, MLDBM], 'strings that are not UTF-8', () => {
  const { perl, read } = usePerlFolder();
  const NESTED = ['storable', 'Storable.db', 'Data::Dumper.db'];

  beforeAll(() => {
    perl(String.raw`
      require MLDBM;
      my %data = ("caf\xe9" => { "th\xe9" => ["\x80 5", "\x{263a}\x{e9}"], "\x{263a}" => 'x' x 300 . "\xe9" });
      nstore \%data, 'storable';
      for (qw(Storable Data::Dumper)) { MLDBM->import('DB_File', $_); tie my %h, 'MLDBM', "$_.db"; %h = %data }
      tie my %plain, 'DB_File', 'plain'; %plain = ("caf\xe9" => "\xcc\xe8\xf0");
      tie my %mixed, 'DB_File', 'mixed'; %mixed = (a => "caf\xc3\xa9", b => "\x98");
      tie my %wide, 'DB_File', 'wide'; %wide = ("a\0" => "\xe9\0");
      tie my %odd, 'DB_File', 'odd'; %odd = ("a\0b" => '');
    `);
  });

  test.each(['plain', ...NESTED])('%s: are kept, with a note that names the remedy', (name) => {
    const { entries, notes } = read(name);
    expect([entries[0][0], notes]).toEqual(['caf\udce9', [expect.stringMatching(/not UTF-8.*--encoding.*\d more/)]]);
  });

  test.each(NESTED)("%s: are read in a named encoding at any depth, and Perl's characters stay", (name) => {
    expect(read(name, { encoding: 'cp1252' })).toMatchObject({
      entries: [['café', { thé: ['€ 5', '☺é'], '☺': `${'x'.repeat(300)}é` }]],
      notes: [],
    });
  });

  test('may be in any encoding that a handle takes', () => {
    expect(read('plain', { encoding: 'cp1251' }).entries).toEqual([['cafй', 'Мир']]);
    expect(read('wide', { encoding: 'UTF-16LE' })).toMatchObject({ entries: [['a', 'é']], notes: [] });
    expect(() => read('odd', { encoding: 'UTF-16LE' })).toThrow(failure('ERR_BAD_ENCODING'));
    expect(() => read('plain', { encoding: 'none' })).toThrow(failure('ERR_BAD_LAYER', 'none'));
  });

  test('get a note if they seem to be in another encoding than the named one', () => {
    expect(read('mixed', { encoding: 'ascii' }).notes).toEqual([
      expect.stringMatching(/^Bytes that are not ascii were kept/),
      'What may be UTF-8 was read as ascii (in "café")',
    ]);
  });
});
