import { describeWith } from '@perltie/harness';
import { compareRuns } from 'perltie/check';
import { runPerl } from 'perltie/perl-data';
import { PERL, useProject } from './project';

const pair = useProject();
const IMPORTS = `const { tie, inc } = require('perltie'), { DBFile } = require('perltie/shared');`;

describeWith([PERL], 'stores in different formats', () => {
  test('are compared by content, under the same name or a like one, or are named as skipped', () => {
    const options = pair(
      `use DB_File; use SDBM_File; use Storable; umask 022;
       tie my %old, 'DB_File', 'old.db'; $old{n}++;
       tie my %pair, 'SDBM_File', 'pair', O_RDWR | O_CREAT, 0666; $pair{n} = 0.5;
       umask 077; store { a => [1, { b => undef }] }, 'tree.sto'; store {}, 'state'`,
      `${IMPORTS}
       inc(tie({}, DBFile, 'old.db', { create: false }), 'n');
       tie({}, DBFile, 'pair').n = 0.5;
       tie({}, DBFile, 'tree.store').a = ['1', { b: null }];
       require('fs').writeFileSync('state', '{}');`,
    );
    runPerl(['-MDB_File', '-e', 'tie %h, DB_File, "old.db"; %h = (n => 41, other => 1)'], { cwd: options.dir });
    expect(compareRuns({ ...options, import: ['old.db'] })).toMatchObject({
      verdict: 'same',
      notes: [
        'Compared old.db (DB_File and DBFile) by content.',
        'Compared pair (SDBM_File and DBFile) by content.',
        'The permissions of pair are 0644 after the Perl, and 0600 after the port.',
        'Skipped state: the Perl left a Storable file, and the port another kind.',
        'Compared tree.sto and tree.store (Storable and DBFile) by content.',
      ],
    });
  });

  test.each([
    ['a, b', 'same'],
    ['b, a', 'different'],
    ['a', 'different'],
  ])('are imported and compared with their duplicates, in order: %s', (added, verdict) => {
    const options = pair(
      `use DB_File; $DB_BTREE->{flags} = R_DUP;
       tie my %h, 'DB_File', 'tree', O_RDWR, 0666, $DB_BTREE; $h{k} = $_ for qw(a b)`,
      `const { DB_BTREE, DB_File, O_RDWR } = require('perltie/dbm');
       const h = require('perltie').tie({}, DB_File, 'tree', O_RDWR, 0o666, DB_BTREE);
       for (const value of '${added}'.split(', ')) h.k = value;`,
    );
    const fill =
      '$DB_BTREE->{flags} = R_DUP; tie %h, DB_File, "tree", O_RDWR | O_CREAT, 0644, $DB_BTREE; $h{k} = $_ for 2, 1';
    runPerl(['-MDB_File', '-e', fill], { cwd: options.dir });
    const report = compareRuns({ ...options, import: ['tree'] });
    expect(report.verdict).toBe(verdict);
    if (added === 'b, a') expect(report.parting).toMatchObject({ agreed: 0, perl: { call: "STORE('k', 'a')" } });
  });

  test('may be renamed or removed, though their locks stay', () => {
    const options = pair(
      `use DB_File; for (qw(new gone)) { tie my %h, 'DB_File', $_; $h{a} = 1 } rename 'new', 'done'; unlink 'gone'`,
      `const { DB_File } = require('perltie/dbm'), { tie, untie } = require('perltie'), fs = require('fs');
       for (const name of ['new', 'gone']) { const h = tie({}, DB_File, name); h.a = 1; untie(h); }
       fs.renameSync('new', 'done'); fs.unlinkSync('gone');`,
    );
    expect(compareRuns(options)).toMatchObject({ verdict: 'same', notes: [expect.stringMatching(/^Compared done/)] });
  });

  test('are not paired with a namesake that neither program uses', () => {
    const options = pair(
      `use DB_File; tie my %in, 'DB_File', 'stock.db', O_RDONLY; tie my %out, 'DB_File', 'sold.db'; %out = %in`,
      `${IMPORTS} tie({}, DBFile, 'sold.store').nuts = tie({}, DBFile, 'stock.db', { readonly: true }).nuts;`,
    );
    const fill = 'tie(%h, DB_File, $_), $h{nuts} = $_ for qw(sold.bak stock.bak stock.db stock.old)';
    runPerl(['-MDB_File', '-e', fill], { cwd: options.dir });
    expect(compareRuns({ ...options, import: ['stock.db'] }).differences).toEqual([]);
  });

  test("differ if the port's cannot be read", () => {
    const { differences } = compareRuns(
      pair(
        `use DB_File; tie my %h, 'DB_File', 'n.db'; $h{a} = 1`,
        `${IMPORTS} const h = tie({}, DBFile, 'n.db'); h.a = 1; require('perltie').untie(h);
         require('fs').truncateSync('n.db', 100);`,
      ),
    );
    expect(differences).toMatchObject([{ summary: expect.stringContaining('the port left cannot be read') }]);
  });

  test('differ if an entry does, or if only one program makes the store', () => {
    const { differences } = compareRuns(
      pair(
        `use DB_File; tie my %h, 'DB_File', 'counts.db'; $h{a} = 1; tie my %g, 'DB_File', 'right.db'`,
        `${IMPORTS} tie({}, DBFile, 'counts.db').a = 2; tie({}, DBFile, 'wrong.db');`,
      ),
    );
    expect(differences.map(({ summary, diff }) => [summary, ...diff.map(({ sign, text }) => sign + text)])).toEqual([
      ['The entries of counts.db differ (DB_File and DBFile)', "-'a' => '1'\n", "+'a' => '2'\n"],
      ['Only the Perl made the file right.db'],
      ['Only the port made the file wrong.db'],
    ]);
  });
});
