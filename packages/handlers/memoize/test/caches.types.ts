import { asMap, assign, hash, tie, tied, tieScalar } from 'perltie';
import { Expire } from 'perltie/expire';
import { Indexed } from 'perltie/indexed';
import { LRU, LRUExpires } from 'perltie/lru';
import { forget, memoize } from 'perltie/memoize';
import { MapHash } from 'perltie/std-hash';
import { Timeout } from 'perltie/timeout';
import { typeOf } from '../../../../tools/acceptance/src/type-assertions';

declare const maybe: number | undefined;

const length = memoize((text: string) => text.length, { CACHESIZE: maybe, LIFETIME: maybe, STALE: maybe });
typeOf(forget(length, 'a')).is<boolean>();
// @ts-expect-error: not the function's arguments
forget(length, 1);

const tokens = tie({}, Expire<string>, { LIFETIME: maybe, on_expire: (_key, value) => typeOf(value).is<string>() });
typeOf(tied(tokens).time_left('a')).is<number | undefined>();
// @ts-expect-error: no value
tied(tokens).set('a');
// @ts-expect-error: not a number
new LRUExpires<number>().set('a', 'one', 5);

typeOf(tie({}, MapHash, new Map<string, number>()).a).is<number>();
typeOf(tie({}, MapHash, new Headers()).a).is<string>();
typeOf(asMap(tokens).get('a')).is<string | undefined>();
typeOf(asMap({ a: 1 })).is<Map<string, number>>();
typeOf(asMap(new LRU<number>(5))).is<Map<string, number>>();
assign(hash<number>(), new Indexed<number>('a', 1));

tieScalar(Timeout<number>);
// @ts-expect-error: it ties a scalar
tie({}, Timeout);
