// Each package that needs no file or server does one thing: what to run, and the answer that it must give, as JSON.
import { box, each, ref, tie, tied, tieScalar } from 'perltie';
import { Dumper, sprintf, tr } from 'perltie/builtins';
import { Preserve } from 'perltie/case';
import { Checked } from 'perltie/checked';
import { Expire } from 'perltie/expire';
import { ExtraHash } from 'perltie/extra-hash';
import { Indexed, IxHash } from 'perltie/indexed';
import { handle, open, TieHandle } from 'perltie/io';
import { checkArgument, flag } from 'perltie/kit';
import { ListKeyedHash } from 'perltie/list-keyed';
import { ExpireLRU, LRU } from 'perltie/lru';
import { memoize } from 'perltie/memoize';
import { checkOptions } from 'perltie/options';
import { match, qr, subst } from 'perltie/regexp';
import { RegexpHash } from 'perltie/regexp-hash';
import { StdArray } from 'perltie/std-array';
import { StdHash } from 'perltie/std-hash';
import { SubHash } from 'perltie/sub-hash';
import { checkHandler } from 'perltie/testing';
import { decodeText, encodeText } from 'perltie/text';
import { Timeout } from 'perltie/timeout';
import * as z from 'zod';
import { codeOf, filled } from './checks';

function pushedAndSpliced() {
  const a = tie([], StdArray);
  a.push(1, 2, 3);
  a.splice(0, 1);
  return [Array.isArray(a), a[-1], a];
}

function readThrice() {
  const h = filled(tie({}, Expire, { NUM_USES: 2 }));
  return [h.a, h.a, h.a];
}

function printedToTiedHandle() {
  class Capture extends TieHandle {
    text = '';
    WRITE(text) {
      this.text += text;
    }
  }
  const fh = tie(handle(), Capture);
  fh.printf('%03d', 7);
  return tied(fh).text;
}

function readBackFromBox() {
  const text = box('');
  const fh = open('>', text);
  fh.say('é');
  fh.print('end');
  fh.close();
  return [...open('<', text)];
}

export const PORTABLE = {
  core: [() => `${box(0.1 + 0.2)}`, '0.3'],
  kit: [() => codeOf(() => checkArgument('Test', 'on', flag, 'yes')), 'ERR_BAD_OPTION'],
  options: [() => checkOptions('Test', { size: z.number().default(3) }), { size: 3 }],
  'std-hash': [() => each(filled(tie({}, StdHash))), ['b', 1]],
  'std-array': [pushedAndSpliced, [true, 3, [2, 3]]],
  'extra-hash': [() => tied(tie({}, ExtraHash, 'x')).extra, ['x']],
  case: [() => tie({}, Preserve, { Host: 1 }).HOST, 1],
  indexed: [() => tied(filled(tie({}, Indexed))).pop(), ['a', 2]],
  'indexed: IxHash': [() => Object.keys(tie({}, IxHash, '2', 0, '1', 0)), ['2', '1']],
  'list-keyed': [() => filled(tie({}, ListKeyedHash), { [ref(['a', 'b'])]: 1 }), { a: { b: 1 } }],
  'sub-hash': [() => filled(tie({}, SubHash, () => (_key, value, _self, by) => value * by, box(10))), { b: 10, a: 20 }],
  memoize: [() => memoize(JSON.stringify, { TIE: [ExpireLRU, { CACHESIZE: 1 }] })({}), '{}'],
  expire: [readThrice, [2, null, null]],
  lru: [() => filled(tie({}, LRU, 1)), { a: 2 }],
  timeout: [() => tieScalar(Timeout, { EXPIRES: 'now', POLICY: 'gone' }).value, 'gone'],
  regexp: [() => match('(a(b))', qr`\((?:\w|(?R))*\)`)[0], '(a(b))'],
  'regexp: subst': [() => subst('é b\n', qr`\w$`, 'c'), 'é c\n'],
  'regexp-hash': [() => filled(tie({}, RegexpHash), { [ref(/^5\s*gal/i)]: 5 })['5 Gallons'], 5],
  checked: [() => filled(tie({}, Checked, z.object({ port: z.coerce.number() })), { port: '80' }), { port: 80 }],
  testing: [() => checkHandler(() => tie({}, StdHash), { runs: 20 }) ?? 'sound', 'sound'],
  builtins: [() => [sprintf('%-3s|%.0f', 'é', 2.5), tr('abc', 'a-b', 'A-B')], ['é  |2', 'ABc']],
  'builtins: Dumper': [() => Dumper('a'), "$VAR1 = 'a';\n"],
  text: [() => [...encodeText(decodeText(Uint8Array.of(0xc3, 0xa9, 0xff)))], [0xc3, 0xa9, 0xff]],
  io: [printedToTiedHandle, '007'],
  'io: a box': [readBackFromBox, ['é\n', 'end']],
};
