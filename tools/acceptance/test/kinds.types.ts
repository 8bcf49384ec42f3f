import { assign, box, element, get, inc, keys, local, set, StdScalar, tie, tied, tieScalar } from 'perltie';
import { Preserve } from 'perltie/case';
import { Checked } from 'perltie/checked';
import { Expire } from 'perltie/expire';
import { TieFile } from 'perltie/file';
import { Indexed, IxHash } from 'perltie/indexed';
import { handle, StdHandle } from 'perltie/io';
import type { TieSpec } from 'perltie/kit';
import { ExpireLRU, LRU } from 'perltie/lru';
import { memoize, TieMemoize } from 'perltie/memoize';
import { StdArray } from 'perltie/std-array';
import { Traced } from 'perltie/testing';
import { Timeout } from 'perltie/timeout';
import * as z from 'zod';
import { typeOf } from '../src/type-assertions';

// An array follows its handler.
const numbers = tie([], StdArray<number>);
typeOf(numbers[0]).is<number>();
typeOf(numbers.map(String)).is<string[]>();
typeOf(get(numbers, -1)).is<number | undefined>();
typeOf(inc(numbers, 0)).is<number>();
typeOf(tied(numbers)).is<StdArray<number>>();
typeOf(tie([], TieFile, 'lines.txt')[0]).is<string>();
typeOf(tie([], { FETCH: (index) => index / 2 })[0]).is<number>();
typeOf(tie([], Traced, console.log, StdArray<number>)[0]).is<number>();
typeOf(tie(Object.create(null), { FETCH: (key) => key.length }).a).is<number>();
assign(numbers, [1, 2]);
// @ts-expect-error: not numbers
assign(numbers, ['one']);
// @ts-expect-error: not a number
set(numbers, 0, 'one');

// Handles and boxes.
typeOf(tied(tie(handle(), StdHandle, '<', 'lines.txt'))).is<StdHandle>();
typeOf(tieScalar(StdScalar, 1).value).is<number>();
typeOf(element(numbers, 0).value).is<number>();
typeOf(element({ a: 'x' }, 'a').value).is<string>();
typeOf(local(numbers, () => `${box(1)}`)).is<string>();

// A handler of another kind, or no handler at all.
// @ts-expect-error: it ties a scalar
tie({}, Timeout);
// @ts-expect-error: it ties an array
tie({}, StdArray);
// @ts-expect-error: it is no handler
tie({}, Map);
// @ts-expect-error: it ties a hash
tieScalar(LRU, 3);

// The first contents give the type of the values.
typeOf(tie({}, Preserve, { A: 1 }).a).is<number>();
typeOf(new Indexed('a', 1).get('a')).is<number | undefined>();
typeOf(new Indexed('a', 1, 'b', 'two').get('a')).is<unknown>();
typeOf(new IxHash(new Map([['a', 1]])).Values()).is<number[]>();
typeOf(keys(tie({}, IxHash<number>, 'a', 1))).is<string[]>();
export const declared: Preserve<number> = new Preserve({ keep: 'FIRST' });

// The arguments inside a TIE option.
const double = (n: number) => n * 2;
// @ts-expect-error: a mistyped option
tie({}, ExpireLRU, { CACHESIZE: 1, TIE: [Expire, { LIFETIM: 'soon' }] });
// @ts-expect-error: not a number
tie({}, Checked, z.record(z.string(), z.number()), { TIE: [Expire, { LIFETIME: 'soon' }] });
// @ts-expect-error: not a size, two layers down
tie({}, Expire<number>, { TIE: [Expire, { TIE: [LRU, true] }] });
// @ts-expect-error: a mistyped option
memoize(double, { TIE: [Expire, { LIFETIM: 'soon' }] });
// @ts-expect-error: a mistyped option
memoize(double, { SCALAR_CACHE: ['TIE', Expire, { LIFETIM: 'soon' }] });
// @ts-expect-error: not a size
memoize({ double }, 'double', { LIST_CACHE: ['TIE', LRU, true] });

declare const spec: TieSpec;
tie({}, Expire, { TIE: spec });
tie({}, Expire, { TIE: [LRU, 5, { on_evict: (key: string, value: number) => key.repeat(value) }] });
tie({}, Expire, { TIE: [Expire, { TIE: [Preserve, { keep: 'FIRST' }] }] });
tie({}, Expire, { TIE: [Traced, console.log, TieMemoize, (key: string) => key] });
memoize(double, { TIE: spec });
memoize(double, { TIE: [Expire, { LIFETIME: 1, TIE: [LRU, 5] }], NORMALIZER: (n) => n.toFixed() });
memoize(double, { SCALAR_CACHE: ['HASH', {}], LIST_CACHE: 'MERGE' });
memoize(double, { SCALAR_CACHE: ['HASH', new LRU(2)] });
memoize(double, { SCALAR_CACHE: ['TIE', new LRU(2)] });

// A wrapper can pass its own type parameters on.
export function tieNew<A extends unknown[], H extends object>(Handler: new (...args: A) => H, ...args: A) {
  return tie({}, Handler, ...args);
}
