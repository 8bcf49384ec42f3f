// Generated sequences of operations, on our DB_File and on Perl's.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { box, clear, each, tie, tied, untie } from '@perltie/core';
import * as dbm from '@perltie/dbm';
import { describeWith, perlModule } from '@perltie/harness';
import { decodeText, encodeText } from '@perltie/text';
import fc from 'fast-check';
import { useFolder } from '../../shared/test/processes';

const { DB_BTREE, DB_File, DB_HASH, O_CREAT, O_RDWR, R_CURSOR, R_DUP, R_NOOVERWRITE } = dbm;
const MOVES = { first: dbm.R_FIRST, last: dbm.R_LAST, next: dbm.R_NEXT, prev: dbm.R_PREV, cursor: R_CURSOR };
const RUNS = Number(process.env.DBM_RUNS ?? 20);
const path = useFolder();

const LONG = 'b'.repeat(1200);
const KEYS = [
  '',
  'a',
  'A',
  'a\0',
  'ab',
  'B',
  'b',
  'c',
  'é',
  '\udcc3',
  '\uffff',
  '😀',
  `${LONG}1`,
  `${LONG}2`,
  `${LONG}3`,
];
const VALUES = ['', '1', '2', 'three', 'é\udcff'];

const ON_ANY = [
  'fetch',
  'store',
  'store',
  'store',
  'exists',
  'delete',
  'get',
  'put',
  'put_new',
  'del',
  'sync',
  'pairs',
];
const ON_BTREE = [
  ...Object.keys(MOVES),
  'next',
  'next',
  'prev',
  'put_here',
  'del_here',
  'get_dup',
  'find_dup',
  'del_dup',
];

/** The answers of our DB_File, in the form in which operations.pl gives Perl's. */
function ours(setup, file: string, steps): unknown[] {
  let h, db;
  const lower = (key: string) => encodeText(key.replace(/[A-Z]/g, (letter) => letter.toLowerCase()));
  const compare = setup.compare ? (a, b) => Buffer.compare(lower(b), lower(a)) : undefined;
  const info = setup.btree ? { ...DB_BTREE, compare, flags: setup.duplicates ? R_DUP : 0 } : DB_HASH;
  function open() {
    db = tied((h = tie({}, DB_File, setup.memory ? undefined : file, O_RDWR | O_CREAT, 0o644, info)));
    if (!setup.filters) return;
    db.filter_store_key((key) => `${key}\0`);
    db.filter_fetch_key((key) => key.replace(/\0$/, ''));
    db.filter_store_value((value) => `<${value}>`);
    db.filter_fetch_value((value) => value.slice(1, -1));
  }
  const atCursor = (change) => {
    try {
      return change();
    } catch (error) {
      if (error.code === 'ERR_NO_CURSOR') return 1;
      throw error;
    }
  };
  const operations = {
    fetch: (key) => h[key],
    store: (key, value) => void (h[key] = value),
    exists: (key) => Number(key in h),
    delete: (key) => void delete h[key],
    clear: (key, value) => (clear(h), (h[key] = value), db.seq(box(), box(), MOVES.first)),
    pairs() {
      const pairs = [];
      for (let pair; (pair = each(h));) pairs.push(pair);
      return pairs;
    },
    get: (key, _, value = box()) => [db.get(key, value), value.value ?? null],
    put: (key, value) => db.put(key, value),
    put_new: (key, value) => db.put(key, value, R_NOOVERWRITE),
    put_here: (key, value) => atCursor(() => db.put(key, value, R_CURSOR)),
    del: (key) => db.del(key),
    del_here: (key) => atCursor(() => db.del(key, R_CURSOR)),
    get_dup: (key) => db.get_dup(key),
    find_dup: (key, value) => db.find_dup(key, value),
    del_dup: (key, value) => db.del_dup(key, value),
    sync: () => db.sync(),
    reopen: () => void (setup.memory || (untie(h), open())),
  };
  for (const [name, flag] of Object.entries(MOVES)) {
    operations[name] = (from, _, key = box(from), value = box()) =>
      db.seq(key, value, flag) || [key.value, value.value];
  }
  open();
  const answers = steps.map(([name, ...args]) => operations[name](...args) ?? null);
  untie(h);
  return answers;
}

/** Perl gets and gives each string as its bytes. */
function perls(setup, sequences): unknown[][] {
  const asBytes = (_, part) => (typeof part === 'string' ? Buffer.from(encodeText(part)).toString('latin1') : part);
  const asText = (_, part) => (typeof part === 'string' ? decodeText(Buffer.from(part, 'latin1')) : part);
  const input = Buffer.from(
    sequences.map((steps) => `${JSON.stringify([setup, steps], asBytes)}\n`).join(''),
    'latin1',
  );
  const output = execFileSync('perl', [join(__dirname, 'operations.pl')], { input, cwd: path(), maxBuffer: 2 ** 28 });
  const lines = output.toString('latin1').trimEnd().split('\n');
  return lines.map((line) => JSON.parse(line, asText));
}

describeWith([perlModule('DB_File', 'perl')], "DB_File gives Perl's answers", () => {
  test.each([
    {},
    { filters: 1 },
    { memory: 1 },
    { btree: 1 },
    { btree: 1, memory: 1 },
    { btree: 1, filters: 1 },
    { btree: 1, compare: 1 },
    { btree: 1, duplicates: 1 },
    { btree: 1, duplicates: 1, filters: 1, memory: 1 },
    { btree: 1, duplicates: 1, compare: 1 },
  ])('%j', (setup) => {
    const name = fc.oneof(
      { weight: 40, arbitrary: fc.constantFrom(...ON_ANY, ...(setup.btree ? ON_BTREE : [])) },
      { weight: 1, arbitrary: fc.constantFrom('clear', 'reopen') },
    );
    // Beside long keys, Perl's HASH lists a key twice or fails to delete it, so it is given none.
    const sequence = fc.subarray(setup.btree ? KEYS : KEYS.slice(0, -3), { minLength: 2 }).chain((keys) => {
      const step = fc.tuple(name, fc.constantFrom(...keys), fc.constantFrom(...VALUES));
      return fc.array(step, { minLength: 60, maxLength: 60 });
    });
    const sequences = fc.sample(sequence, RUNS);
    // A HASH lists its keys in an order of its own.
    const comparable = (steps, answers) =>
      steps.map((step, at) => {
        const answer = step[0] === 'pairs' && !setup.btree ? answers[at].toSorted() : answers[at];
        return `${JSON.stringify(step)} ${JSON.stringify(answer)}`.replaceAll(LONG, 'bb…');
      });
    perls(setup, sequences).forEach((expected, run) => {
      const steps = sequences[run];
      expect(comparable(steps, ours(setup, path(`${run}.db`), steps))).toEqual(comparable(steps, expected));
    });
  });
});
