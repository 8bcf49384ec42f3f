// Runs in the browser: each package that promises to work there does one thing.
import { box, each, ref, tie, tied, tieScalar, warn } from 'perltie';
import { Preserve } from 'perltie/case';
import { Checked } from 'perltie/checked';
import { Expire, ExpireFile } from 'perltie/expire';
import { ExtraHash } from 'perltie/extra-hash';
import { Indexed } from 'perltie/indexed';
import { ListKeyedHash } from 'perltie/list-keyed';
import { ExpireLRU, LRU } from 'perltie/lru';
import { memoize } from 'perltie/memoize';
import { match, qr, subst } from 'perltie/regexp';
import { RegexpHash } from 'perltie/regexp-hash';
import { StdHash } from 'perltie/std-hash';
import { SubHash } from 'perltie/sub-hash';
import { checkHandler } from 'perltie/testing';
import { Timeout } from 'perltie/timeout';
import * as z from 'zod';

const filled = (h, contents = { b: 1, a: 2 }) => Object.assign(h, contents);

const CHECKS = {
  core() {
    const warnings = [];
    console.warn = (message) => warnings.push(message);
    warn('WARN_TEST', 'to the console');
    return warnings;
  },
  'std-hash': () => each(filled(tie({}, StdHash))),
  'extra-hash': () => tied(tie({}, ExtraHash, 'x')).extra,
  case: () => tie({}, Preserve, { Host: 1 }).HOST,
  indexed: () => tied(filled(tie({}, Indexed))).pop(),
  'list-keyed': () => filled(tie({}, ListKeyedHash), { [ref(['a', 'b'])]: 1 }),
  'sub-hash': () => filled(tie({}, SubHash, () => (_key, value, _self, by) => value * by, box(10))),
  memoize: () => memoize(JSON.stringify, { TIE: [ExpireLRU, { CACHESIZE: 1, TUNECACHESIZE: 2 }] })({}),
  expire() {
    const h = filled(tie({}, Expire, { NUM_USES: 2 }));
    try {
      return filled(tie({}, ExpireFile));
    } catch (error) {
      return [h.a, h.a, error.code];
    }
  },
  lru: () => filled(tie({}, LRU, 1)),
  timeout: () => tieScalar(Timeout, { EXPIRES: 'now', POLICY: 'gone' }).value,
  regexp: () => [match('(a(b))', qr`\((?:\w|(?R))*\)`)[0], subst('é b\n', qr`\w$`, 'c')],
  'regexp-hash': () => filled(tie({}, RegexpHash), { [ref(/^5\s*gal/i)]: 5 })['5 Gallons'],
  checked: () => filled(tie({}, Checked, z.object({ port: z.coerce.number() })), { port: '80' }),
  testing: () => checkHandler(() => tie({}, StdHash), { runs: 20 }) ?? 'sound',
};

const answers = Object.entries(CHECKS).map(([name, check]) => {
  try {
    return [name, check()];
  } catch (error) {
    return [name, String(error)];
  }
});
document.body.textContent = JSON.stringify(Object.fromEntries(answers));
