import { box, tie, tied } from '@perltie/core';
import { DB_BTREE, DB_File, DB_RECNO, dbmopen, GDBM_File, GDBM_READER, MLDBM, O_RDWR, R_NEXT } from '@perltie/dbm';

const h = tie({}, DB_File, 'db', O_RDWR, 0o644, { ...DB_BTREE, compare: (a, b) => a.length - b.length });
h.key satisfies string;
dbmopen('db').key satisfies string;
tie({}, DB_File).key satisfies string;
tie({}, GDBM_File, 'db', GDBM_READER, 0).key satisfies string;
// @ts-expect-error -- a value is a string
h.key = ['list'];
// @ts-expect-error -- DB_RECNO is refused
tie({}, DB_File, 'db', O_RDWR, 0o644, DB_RECNO);

const db = tied(h);
const key = box('');
db.seq(key, box(), R_NEXT) satisfies 0 | 1;
db.put(key, 1);
db.get_dup(key) satisfies string[];
db.filter_store_key((text) => `${text}\0`);
// @ts-expect-error -- Perl sets the variable, so it has to be a box
db.get('key', '');
// @ts-expect-error -- the box would get a string
db.get('key', box(0));
// @ts-expect-error -- a filter returns the new text
db.filter_store_key(() => {});

const lists = tie({}, MLDBM<number[]>, 'db');
lists.key satisfies number[];
tied(lists).get('key', box<number[]>([]));
// @ts-expect-error -- the values are lists
lists.key = 'text';
