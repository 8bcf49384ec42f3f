import { assign, box, copy, del, each, get, Hash, hash, inc, keys, local, ref, scalar, set, tie } from 'perltie';
import { tied, tieProperty, tieScalar, values, vivify, vivifyArray } from 'perltie';
import { Lower, Preserve } from 'perltie/case';
import { Checked } from 'perltie/checked';
import { Expire } from 'perltie/expire';
import { ExtraHash } from 'perltie/extra-hash';
import { Indexed } from 'perltie/indexed';
import { ListKeyedHash } from 'perltie/list-keyed';
import { LRU } from 'perltie/lru';
import { memoize, TieMemoize, unmemoize } from 'perltie/memoize';
import { RegexpHash } from 'perltie/regexp-hash';
import { StdHash } from 'perltie/std-hash';
import { SubHash } from 'perltie/sub-hash';
import { Traced } from 'perltie/testing';
import { Timeout, TimeoutHash } from 'perltie/timeout';
import * as z from 'zod';
import { typeOf } from '../src/type-assertions';

// Values and the handler follow the class.
const counts = tie({}, Indexed<number>);
typeOf(counts.a).is<number>();
typeOf(counts[ref({})]).is<number>();
typeOf(tied(counts).push('a', 1)).is<number>();
typeOf(tied(counts).pop()).is<[string, number] | undefined>();
// @ts-expect-error: not a number
counts.a = 'one';
// @ts-expect-error: not a number
set(counts, 'a', 'one');
// @ts-expect-error: not a number
assign(counts, { a: 'one' });
// @ts-expect-error: not a number
local(counts, 'a', 'one', () => {});
// @ts-expect-error: no such method
tied(counts).max_size();

// The hash functions.
typeOf(get(counts, 'a')).is<number | undefined>();
typeOf(del(counts, 1)).is<number | undefined>();
typeOf(keys(counts)).is<string[]>();
typeOf(values(counts)).is<number[]>();
typeOf(Object.values(counts)).is<number[]>();
typeOf(each(counts)).is<[string, number] | undefined>();
typeOf(copy(counts).a).is<number>();
typeOf(scalar(counts)).is<number>();
typeOf(inc(counts, 'a')).is<number>();
typeOf(keys(tie({}, StdHash<number, Date>))).is<Date[]>();
typeOf(keys(tie({}, StdHash<number, Date | string>))).is<(Date | string)[]>();
typeOf(vivifyArray(hash<string[]>(), 'a')).is<string[]>();
typeOf(vivify(hash<Record<string, number>>(), 'a').b).is<number>();
typeOf(vivify(hash(), 'a').b).is<unknown>();
typeOf(get({ a: 1, b: 'x' }, 'b')).is<string | undefined>();
typeOf(values({ a: 1 })).is<number[]>();
typeOf(hash({ a: 1 }).b).is<number>();
assign(counts, new Map([['a', 1]]));
assign(counts, [['a', 1]]);
assign(counts, counts);

// With no type argument, values are unknown, or come from the arguments.
typeOf(tie({}, StdHash).a).is<unknown>();
typeOf(tie({}, Indexed, 'a', 1).a).is<unknown>();
typeOf(tie({}, Lower, { a: 1 }).a).is<number>();
typeOf(tie({}, Preserve, { keep: 'FIRST' }).a).is<unknown>();
typeOf(tie({}, Preserve<number>, { keep: 'FIRST' }).a).is<number>();
typeOf(tie({}, TieMemoize, (key: string) => key.length).a).is<number>();
typeOf(tie({}, TieMemoize<number>, (key) => key.length).a).is<number>();
typeOf(tied(tie({}, ExtraHash, 'x', 1)).extra).is<[string, number]>();
typeOf(tie({}, SubHash<string, [number]>, () => (_key, value, _self, n) => value.repeat(n), box(2)).a).is<string>();
typeOf(tie({}, ListKeyedHash<number>)[ref(['a', 'b'])]).is<number>();
typeOf(tie({}, TimeoutHash<number>, { POLICY: (key) => key.length }).a).is<number>();

// The arguments of tie are checked.
tie({}, LRU<number>, '400k', {
  on_evict: (key, value) => typeOf([key, value] as const).is<readonly [string, number]>(),
});
tie({}, Expire<number>, { LIFETIME: 1, TIE: [LRU, 100] });
tie({}, Expire, { LIFETIME: 1, TIE: [LRU, 100] });
// @ts-expect-error: not a size
tie({}, LRU<number>, true);
// @ts-expect-error: not a size
tie({}, LRU, true);
// @ts-expect-error: a mistyped option
tie({}, Expire<number>, { LIFTIME: 1 });
// @ts-expect-error: a class that needs an argument
tie({}, TieMemoize<number>);

// Handlers that users write.
class Lengths extends Hash {
  static TIEHASH(scale: number) {
    return new Lengths(scale);
  }
  private constructor(readonly scale: number) {
    super();
  }
  FETCH(key: string) {
    return key.length * this.scale;
  }
}
typeOf(tie({}, Lengths, 2).abc).is<number>();
typeOf(tied(tie({}, Lengths, 2)).scale).is<number>();
typeOf(tie({}, { FETCH: (key: string) => key.length }).abc).is<number>();
typeOf(tie({}, { FETCH: (key) => key.length }).abc).is<number>();
typeOf(tie({}, new RegexpHash<number>()).a).is<number>();
typeOf(tie({}, new StdHash<number, Date>()).a).is<number>();
typeOf(tie({}, new ListKeyedHash<number>()).a).is<number>();
typeOf(tied({})).is<object | undefined>();

// Checked and Traced.
const config = tie({}, Checked, z.object({ port: z.coerce.number(), host: z.string().optional() }));
typeOf(config.port).is<number>();
typeOf(get(config, 'host')).is<string | undefined>();
set(config, 'port', '80');
// @ts-expect-error: this one is not coerced
set(config, 'host', 1);
// @ts-expect-error: not a number
config.port = '80';
// @ts-expect-error: no such key
config.prot = 80;
typeOf(tie({}, Checked, z.record(z.string(), z.boolean()), { TIE: [LRU, 5] }).a).is<boolean>();
const traced = tie({}, Traced, console.log, LRU<number>, 5);
typeOf(traced.a).is<number>();
typeOf(tied(traced).curr_size()).is<number>();
typeOf(tie({}, Traced, ({ method }) => typeOf(method).is<string>(), LRU<number>, 5).a).is<number>();

// Scalars.
typeOf(tieScalar(Timeout<string>, { EXPIRES: '+1s' }).value).is<string | undefined>();
typeOf(tieScalar(Timeout, { VALUE: 1 }).value).is<number | undefined>();
typeOf(tieProperty({ id: 1 }, 'token', Timeout<string>).token).is<string | undefined>();
typeOf(tied(tieScalar(Timeout<string>))).is<Timeout<string>>();

// memoize keeps the function's type.
const repeat = (text: string, times: number) => text.repeat(times);
typeOf(memoize(repeat, { NORMALIZER: (text, times) => text.toLowerCase() + times.toFixed() })).is<typeof repeat>();
typeOf(memoize(repeat, { SCALAR_CACHE: ['TIE', Expire, { LIFETIME: 1 }] })).is<typeof repeat>();
typeOf(unmemoize({ repeat }, 'repeat')).is<typeof repeat>();
// @ts-expect-error: not a method
memoize({ repeat, n: 1 }, 'n');
