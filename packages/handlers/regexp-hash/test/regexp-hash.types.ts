import { keys, ref, tie, tied } from '@perltie/core';
import { qr } from '@perltie/regexp';
import { freeze, HashRegex, type PatternKey, RegexpHash, thaw } from '@perltie/regexp-hash';

const units = tie({}, RegexpHash<string>);
units[ref(/^5/)] = 'five';
units['5 gal'] satisfies string;
// @ts-expect-error: the values are strings
units[ref(qr`^6`)] = 6;
keys(units) satisfies PatternKey[];
tied(units).match(/^5/) satisfies string | undefined;
thaw<string>(freeze(units)).five satisfies string;
freeze(new RegexpHash<number>());

const fuzzy = tie({}, HashRegex<number>);
tied(fuzzy).fetch_all(/^k/) satisfies number[];
keys(fuzzy) satisfies string[];
// @ts-expect-error: it is not a table of patterns
freeze(fuzzy);
