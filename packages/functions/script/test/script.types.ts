import { box, chomp, die, ERRNO, type Handle, lastMatch, length, match, num, open, printf, qr } from 'perltie/script';
import { sort, STDERR, STDIN, substr, tr } from 'perltie/script';

// @ts-expect-error: the file may not have opened
open('<', 'path').readline();
const fh: Handle = open('<', 'path') ?? die(`No path: ${ERRNO}\n`);

const line = STDIN.readline();
if (line === undefined) die('No input\n');
line satisfies string;

(match(line, qr`(\w+)`) ?? die())[1] satisfies string;
lastMatch[1] satisfies string;
num(ERRNO) satisfies number;
// @ts-expect-error: it is a number only under num
if (ERRNO === 2) die();

length(line) satisfies number;
// @ts-expect-error: the length of undefined is undefined
length(fh.readline()) satisfies number;
substr(line, 0, 1, 'x') satisfies string;
tr(box(line), 'a', '') satisfies number;
tr.count(line, 'a', 'c') satisfies number;
sort([2, 1], (a, b) => a - b) satisfies number[];

chomp(line, fh.input_record_separator()) satisfies string;
chomp(box(line), '\n>') satisfies number;
[line].map(chomp) satisfies string[];

printf(STDERR, '%s', line);
// @ts-expect-error: a handle is not a format
printf(STDERR);
