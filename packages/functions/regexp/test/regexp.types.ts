import { box } from '@perltie/core';
import { ampersand, lastMatch, match, matchAll, qr, RegGrp, split, subst, Token } from '@perltie/regexp';

const pattern = qr`(\w+)${(m) => m.prematch.length}`;
const m = match('text', pattern);
// @ts-expect-error: it may be null
void m[0];
m?.start() satisfies number | undefined;
m!.end() satisfies number;
// @ts-expect-error: a group may have taken no part
m!.start(1) satisfies number;
for (const each of matchAll('text', /t/)) each.groups.name satisfies string;

subst('text', pattern, (m) => m[1].length, 'g') satisfies string;
subst(box('text'), pattern, '') satisfies number;
// @ts-expect-error: the other flags belong to the pattern
subst('text', pattern, '', 'i');
split(' ', 'a b') satisfies string[];

ampersand('no_capture', () => 1) satisfies number;
// @ts-expect-error: it is read-only
lastMatch[1] = 'x';
// @ts-expect-error: an object does not interpolate
void qr`${{}}`;
// @ts-expect-error: a token has three methods
Token.create({ identifier: () => '' });

const rules = new RegGrp<{ tag: string }>({ reggrp: [{ regexp: 'x', replacement: ({ opts }) => opts.tag }] });
rules.exec('x', { tag: 'b' }) satisfies string;
// @ts-expect-error: the options have a type
rules.exec('x', { tag: 1 });
// @ts-expect-error: store gets no index
new RegGrp({ reggrp: [{ regexp: 'x', store: ({ store_index }) => store_index }] });
