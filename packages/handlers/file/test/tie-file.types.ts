import { tie, tied } from '@perltie/core';
import { LOCK_NB, LOCK_SH, TieFile } from '@perltie/file';

const lines = tie([], TieFile, 'notes.txt', { recsep: ';', autochomp: 0, '-memory': 0 });
lines[0] satisfies string;
lines.map((line) => line.length) satisfies number[];
tied(lines).flock(LOCK_SH | LOCK_NB) satisfies boolean;
tie([], TieFile, new URL('file:///notes.txt'));
tie([], TieFile, { fd: 3 });
// @ts-expect-error -- a line is text
lines.push(['a']);
// @ts-expect-error -- there may be no such line
tied(lines).offset(9) satisfies number;
// @ts-expect-error -- the mode is from fs.constants
tie([], TieFile, 'notes.txt', { mode: 'r' });
// @ts-expect-error -- the file is required
tie([], TieFile);
