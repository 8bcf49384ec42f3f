import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, perlModule, temporaryFolder } from '@perltie/harness';
import fc from 'fast-check';
import { assign, del, exists, tie, tied, untie } from 'perltie';
import { TieFile } from 'perltie/file';

/** The same steps as in tie-file.pl. */
const STEPS = {
  fetch: (a, at) => a[at],
  store: (a, at, value) => void (a[at] = value),
  prepend: (a, at, value) => void (a[at] = value + (a[at] ?? '')),
  exists: (a, at) => Number(exists(a, at)),
  delete: (a, at) => del(a, at),
  size: (a) => a.length,
  resize: (a, size) => void (a.length = size),
  push: (a, ...values) => a.push(...values),
  unshift: (a, ...values) => a.unshift(...values),
  pop: (a) => a.pop(),
  shift: (a) => a.shift(),
  splice: (a, ...args) => a.splice(...args),
  assign: (a, ...values) => void assign(a, values),
  list: (a) => [...a],
  prefix(a, from, to) {
    for (let at = from; at <= to; at++) a[at] = `> ${a[at]}`;
  },
  offset: (a, at) => tied(a).offset(at),
  autochomp: (a, on) => Number(tied(a).autochomp(on)),
  defer: (a) => tied(a).defer(),
  flush: (a) => tied(a).flush(),
  discard: (a) => tied(a).discard(),
  untie: (a) => void untie(a),
};

function attempt(a, [name, ...args]) {
  try {
    return STEPS[name](a, ...args) ?? null;
  } catch (error) {
    if (error.code !== 'ERR_BAD_INDEX') throw error;
    return 'throws';
  }
}

const step = (names, ...args) => fc.tuple(fc.constantFrom(...names.split(' ')), ...args).map((made) => made.flat());
const value = fc.constantFrom('', 'a', 'bb', 'ö😀', 'a much longer line');
const values = fc.array(value, { maxLength: 3 });
const index = fc.integer({ min: -3, max: 8 });

describeWith([perlModule('Tie::File', 'perl')], 'TieFile beside live Perl', () => {
  const path = join(temporaryFolder(), 'lines.txt');
  const digest = () => createHash('md5').update(readFileSync(path)).digest('hex');

  /** After each step, the answer and the file's bytes must be Perl's. */
  function expectAgreement(count, { steps, first = [], ...rest }) {
    const whole = fc.array(steps, { minLength: 10, maxLength: 30 }).map((some) => [...first, ...some, ['untie']]);
    const cases = fc.sample(fc.record({ times: fc.constant(1), ...rest, steps: whole }), count);
    const input = cases.map((one) => `${JSON.stringify(one)}\n`).join('');
    const printed = execFileSync('perl', [join(__dirname, '../tie-file.pl'), path], { input, encoding: 'utf8' });
    const perls = printed.split('\n');
    cases.forEach((one, at) => {
      writeFileSync(path, one.contents.repeat(one.times));
      const a = tie([], TieFile, path, one.options);
      const answers = one.steps.map((taken) => [attempt(a, taken), digest()]);
      const labelled = (given) => ({ ...one, steps: one.steps.map((taken, turn) => [taken, ...given[turn]]) });
      expect(labelled(answers)).toEqual(labelled(JSON.parse(perls[at])));
    });
  }

  const reads = [step('fetch exists', index), step('size list'), step('autochomp', fc.nat(1))];

  test.each(['\n', '--', 'é'])('every operation, with the separator %j', (recsep) => {
    expectAgreement(50, {
      contents: fc.constantFrom('', recsep, ['one', '', 'twö', 'three', ''].join(recsep)),
      options: fc.record({ recsep: fc.constant(recsep), autochomp: fc.nat(1), memory: fc.constantFrom(20, 2 ** 21) }),
      steps: fc.oneof(
        ...reads,
        step('store prepend', index, value),
        step('store', index, fc.constant(`ends${recsep}`)),
        step('delete', index),
        step('resize offset', fc.nat(8)),
        step('push unshift assign', values),
        step('pop shift'),
        step('splice', index, index, values),
      ),
    });
  });

  // Nothing is read here: when Perl reads such an element from the file, it gives only the first line of it.
  test('a value with a separator inside counts as one element', () => {
    const several = fc.constantFrom('plain', 'in\nside', '\n\nthree\n');
    expectAgreement(20, {
      contents: fc.constant('one\ntwo\n'),
      options: fc.constant({}),
      steps: fc.oneof(step('push unshift', several), step('size'), step('resize offset', fc.nat(8))),
    });
  });

  test('deferred writing', () => {
    expectAgreement(80, {
      contents: fc.constant('one\ntwo\nthree\nfour\nfive\nsix\n'),
      options: fc.record({ dw_size: fc.constantFrom(10, 30, 1000) }),
      steps: fc.oneof(
        ...reads,
        { weight: 4, arbitrary: step('store prepend', fc.nat(5), value) },
        { weight: 2, arbitrary: step('defer defer flush discard') },
        step('push unshift', values),
      ),
    });
  });

  test('a loop over a large file is deferred from the same line on', () => {
    expectAgreement(4, {
      contents: fc.constant(`${'one of many long lines '.repeat(4)}\n`),
      times: fc.constant(1000),
      options: fc.record({ autodefer: fc.constantFrom(1, 1, 0) }),
      first: [['size']],
      steps: fc.oneof(
        fc.tuple(fc.nat(4), fc.nat(6)).map(([at, more]) => ['prefix', at * 200, at * 200 + more]),
        step('push', values),
        step('flush'),
      ),
    });
  });
});
