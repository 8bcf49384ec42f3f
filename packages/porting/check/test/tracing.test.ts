import { describeWith } from '@perltie/harness';
import { compareRuns } from 'perltie/check';
import { PERL, useProject } from './project';

const pair = useProject();
const IMPORTS = `const { assign, hash, inc, local, tie, tied, tieScalar, vivify, StdScalar } = require('perltie');
  const { StdHash } = require('perltie/std-hash');`;

describeWith([PERL], 'tracing', () => {
  test('every kind of write agrees up to the one that differs, and neither program can tell that it is traced', () => {
    const report = compareRuns(
      pair(
        `use v5.36; use utf8; use Tie::Hash; use Tie::Array; use Tie::Scalar; use Memoize; use DB_File;
        package Told { use parent -norequire, 'Tie::StdHash';
            sub STORE { say join ' ', (caller 0)[2, 3], (caller 1)[3] // ''; $_[0]->SUPER::STORE(@_[1, 2]) }
            sub DESTROY { say 'destroyed' } }
        package Loud { sub TIESCALAR { bless [] } sub FETCH { print STDOUT 'fetched'; 1 } }
        package Quiet { sub TIEHANDLE { bless [] } sub PRINT {} sub PRINTF {} }
        tie my %h, 'Tie::StdHash'; tie my @a, 'Tie::StdArray'; tie my $s, 'Tie::StdScalar'; tie *FH, 'Quiet';
        %h = (one => '1', none => undef, é => 0.3); $h{deep}{x} = 1; $h{list} = [1, { no => '' }]; delete $h{one};
        { local $h{é} = 2 }
        @a = (1, 2); push @a, 3; splice @a, 0, 1; $#a = 0; $s = 'x'; say FH 'a', 1; printf FH '%d', 2;
        tie my %db, 'DB_File'; $db{n}++;
        tie my %cache, 'Tie::StdHash'; my $f = memoize(sub { 1 }, SCALAR_CACHE => [HASH => \\%cache]); my $r = $f->(1);
        my %loop = (a => 1, b => 2); my $count = 0; while (each %loop) { $h{loop} = \\%loop; last if ++$count > 5 }
        tie my $loud, 'Loud'; push @a, $loud; say $count;
        { tie my %told, 'Told'; sub put { $_[0]{a} = 1 } put(\\%told); say ref tied %told, " $0" }
        $h{b} = -1 % 3;`,
        `${IMPORTS}
        const { StdArray } = require('perltie/std-array'), { handle } = require('perltie/io');
        const { memoize } = require('perltie/memoize'), { SubHash } = require('perltie/sub-hash');
        const h = tie({}, StdHash), a = tie([], StdArray), s = tieScalar(StdScalar);
        const fh = tie(handle(), Object.freeze({ PRINT() {}, PRINTF() {} }));
        assign(h, { one: 1, none: null, é: 0.1 + 0.2 }); vivify(h, 'deep').x = 1; h.list = ['1', { no: false }];
        delete h.one; local(h, 'é', 2, () => {});
        assign(a, [1, 2]); a.push(3); a.splice(0, 1); a.length = 1; s.value = 'x'; fh.say('a1'); fh.printf('%d', 2);
        inc(tie({}, SubHash, () => false), 'n');
        memoize(() => 1, { SCALAR_CACHE: ['HASH', tie({}, StdHash)] })(1);
        h.loop = h.loop = { get a() { console.log('read'); }, b: 2 }; a.push(1);
        class Told extends StdHash { #own = 1; STORE() { console.log(this === tied(told), this.#own); } }
        const told = tie({}, Told); told.a = 1;
        console.log(tied(told).constructor.name, process.argv.length, Object.keys(process.env).length);
        h.b = -1 % 3;`,
      ),
    );
    expect(report.perl.stdout).toBe('fetched2\n15 Told::STORE main::put\nTold a.pl\ndestroyed\n');
    expect(report.notes).toEqual([]);
    expect(report.parting).toEqual({
      agreed: 23,
      perl: { file: report.perl.file, line: 16, call: "STORE('b', 2)", source: '$h{b} = -1 % 3;' },
      port: { file: report.port.file, line: 16, call: "STORE('b', -1)", source: 'h.b = -1 % 3;' },
    });
  });

  test('bytes that the port has a character for each of are the same bytes', () => {
    const { parting } = compareRuns(
      pair(
        `use Tie::Hash; tie my %h, 'Tie::StdHash'; $h{a} = "\\xc3\\xa9"; print $h{b} = 1`,
        `${IMPORTS} const h = tie({}, StdHash); h.a = '\\xc3\\xa9'; h.b = 2;`,
      ),
    );
    expect(parting.agreed).toBe(1);
  });

  test('a write in a module, at exit, that one side never makes', () => {
    const { parting } = compareRuns(
      pair("use lib '.'; use Late; print 1", `${IMPORTS} tie({}, StdHash);`, {
        'Late.pm': 'package Late; use Tie::Hash; tie our %h, \'Tie::StdHash\';\nEND { $h{a} = "x\\t" } 1',
      }),
    );
    const perl = { file: expect.stringMatching(/scripts\/Late\.pm$/), line: 2, call: "STORE('a', 'x\\t')" };
    expect(parting).toMatchObject({ agreed: 0, perl, port: undefined });
  });

  test("writes that follow the order of one of Perl's hashes are matched in any order", () => {
    const { parting, notes } = compareRuns(
      pair(
        `use Tie::Hash; tie my %t, 'Tie::StdHash'; my %h = map { $_ => 1 } 'a' .. 'h'; $t{$_} = 1 for keys %h; print 1`,
        `${IMPORTS} const t = tie({}, StdHash); for (const key of 'abcdefgh') t[key] = key === 'f' ? 2 : 1;`,
      ),
    );
    expect(parting).toMatchObject({ perl: { call: "STORE('f', 1)" }, port: { call: "STORE('f', 2)" } });
    expect(notes).toEqual([expect.stringContaining('in any order')]);
  });
});
