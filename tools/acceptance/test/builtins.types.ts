import { box, keys } from 'perltie';
import { chomp, Dumper, hex, int, join, length, mod, range, repeat, sort, substr, tr } from 'perltie/builtins';
import { typeOf } from '../src/type-assertions';

declare const text: string;
declare const line: string | undefined;

// A string gives the new text, and a box gives what Perl does.
typeOf(chomp(text)).is<string>();
typeOf(chomp(line)).is<string | undefined>();
typeOf(chomp(box(text))).is<number>();
typeOf([text].map(chomp)).is<string[]>();
typeOf(tr(text, 'a', 'b')).is<string>();
typeOf(tr(box(text), 'a', 'b', 'cd')).is<number>();
typeOf(tr(box(text), 'a', 'b', 'dr')).is<string>();

// Only what can be undefined is typed so.
typeOf(length(text)).is<number>();
typeOf(length(box(text))).is<number>();
typeOf(length(line)).is<number | undefined>();
typeOf([text].map(length)).is<number[]>();
typeOf(substr(text, 1)).is<string | undefined>();
typeOf(substr(text, 1, 1, 'x')).is<string>();

typeOf(sort([1, 2], (a, b) => a - b)).is<number[]>();
typeOf(sort(new Set([text]))).is<string[]>();
typeOf(repeat('-', 3)).is<string>();
typeOf(repeat([0], 3)).is<number[]>();
typeOf(range(1, 3)).is<number[]>();
typeOf(range('a', 'z')).is<string[]>();
typeOf(range('01', '12')).is<string[]>();
typeOf(range(text, text)).is<(string | number)[]>();
typeOf(int(text) + hex(text) + mod(1n, 2)).is<number>();
typeOf(mod(1, 2n)).is<bigint>();

// A value that is not typed is taken for text or a number.
const parsed = JSON.parse(text);
typeOf(chomp(parsed as unknown)).is<string | undefined>();
typeOf(tr(parsed, 'a', 'b')).is<string>();
typeOf(repeat(parsed, 2)).is<string>();
typeOf(int(parsed)).is<number>();
typeOf(mod(1, parsed)).is<number>();
typeOf(range(parsed, 3)).is<number[]>();

// @ts-expect-error: the items go in one list
join(',', 'a', 'b');
// @ts-expect-error: a string is not a list
join(',', text);
// @ts-expect-error: the list comes first
sort((a: number, b: number) => a - b, [1]);

Dumper.Sortkeys = 1;
Dumper.Sortkeys = (hash) => sort(keys(hash));
// @ts-expect-error: not a setting here
Dumper.Useqq = 1;
