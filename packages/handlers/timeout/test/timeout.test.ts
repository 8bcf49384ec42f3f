import { spawnSync } from 'node:child_process';
import { inspect } from 'node:util';
import { failure, sleep, timedSteps, useFakeClock } from '@perltie/harness';
import { del, keys, tie, tied, tieProperty, tieScalar } from '@perltie/core';
import { LRU } from '@perltie/lru';
import { checkHandler } from '@perltie/testing';
import { Timeout, TimeoutHash } from '@perltie/timeout';
import fc from 'fast-check';

useFakeClock();

const DAY = 86_400_000;

describe('EXPIRES', () => {
  test.each([
    [undefined, DAY],
    ['+30s', 30_000],
    ['+1.1s', 1100],
    ['+3', 3000],
    ['+10m', 600_000],
    ['+.5h', 1_800_000],
    ['+2d', 2 * DAY],
    ['+3M', 90 * DAY],
    ['+10y', 3650 * DAY],
    [1000.5, 1_000_500],
    ['1000', 1_000_000],
    [new Date(5000), 5000],
    ['25-Apr-2001 00:40:33', new Date(2001, 3, 25, 0, 40, 33).getTime()],
    ['9-fEB-2032 1:2:3', new Date(2032, 1, 9, 1, 2, 3).getTime()],
    ['2032-02-29', new Date(2032, 1, 29).getTime()],
    ['2030-01-02T03:04:05.678Z', Date.UTC(2030, 0, 2, 3, 4, 5, 678)],
    ['2030-01-02T03:04-05:30', Date.UTC(2030, 0, 2, 8, 34)],
  ])('%p ends at %p', (EXPIRES, end) => {
    const x = tieScalar(Timeout, { EXPIRES, VALUE: 'live' });
    jest.setSystemTime(end - 1);
    expect(x.value).toBe('live');
    jest.setSystemTime(end);
    expect(x.value).toBeUndefined();
  });

  test.each(['now', 'NOW', '-3m', 0])('%p has ended already', (EXPIRES) => {
    expect(tieScalar(Timeout, { EXPIRES, VALUE: 1, POLICY: 'gone' }).value).toBe('gone');
  });

  test.each([
    ...[
      '31-Feb-2030 00:00:00',
      '1-Foo-2030 00:00:00',
      '1-Jan-2030 24:00:00',
      '2030-02-29',
      '2030-13-01',
      '0-Jan-2030 0:0:0',
    ],
    ...['soon', '', '+', '+3w', '30s', '+1d ', NaN, new Date(NaN), null],
  ])('%p is an error', (EXPIRES) => {
    expect(() => tieScalar(Timeout, { EXPIRES })).toThrow(
      failure('ERR_BAD_OPTION', 'Timeout: EXPIRES must be an interval'),
    );
  });

  test('a date with no zone is local time', () => {
    const script = `
      Date.now = () => Date.UTC(2030, 0, 1, 15);
      const at = (EXPIRES) => require('perltie').tieScalar(require('perltie/timeout').Timeout, { EXPIRES, VALUE: 1 }).value;
      console.log(['2-Jan-2030 00:00:00', '2030-01-02', '2030-01-02T00:00:01'].map(at).join());`;
    const { stdout } = spawnSync(process.execPath, ['-e', script], { env: { ...process.env, TZ: 'Asia/Tokyo' } });
    expect(String(stdout)).toBe(',,1\n');
  });
});

describe('Timeout', () => {
  test('works on a property, and a write renews its time and its uses', () => {
    const session = tieProperty({}, 'token', Timeout, { EXPIRES: '+2s', NUM_USES: 2, VALUE: 'old' });
    sleep(2);
    expect(session.token).toBeUndefined();
    session.token = 'new';
    expect([session.token, session.token, session.token]).toEqual(['new', 'new', undefined]);
  });

  test('a POLICY function runs on each expired read, and may throw or write the scalar', () => {
    const POLICY = jest.fn(() => (x.value = 'renewed')).mockImplementationOnce(() => JSON.parse('{'));
    const x = tieScalar(Timeout, { NUM_USES: 1, POLICY, VALUE: 'first' });
    expect(x.value).toBe('first');
    expect(() => x.value).toThrow(SyntaxError);
    expect([x.value, x.value, POLICY.mock.calls.length]).toEqual(['renewed', 'renewed', 2]);
  });

  test('logging spends no use and runs no POLICY', () => {
    const x = tieScalar(Timeout, { NUM_USES: 1, VALUE: 1, POLICY: () => JSON.parse('{') });
    expect([inspect(x), x.value, inspect(x)]).toEqual(['Timeout { value: 1 }', 1, 'Timeout { value: undefined }']);
  });

  test('a mistyped option is named', () => {
    expect(() => tieScalar(Timeout, { EXPIRE: '+1s' })).toThrow(failure('ERR_UNKNOWN_OPTION', '"EXPIRE"'));
  });
});

describe('TimeoutHash', () => {
  test('obeys the hash laws', () => {
    checkHandler(() => tie({}, TimeoutHash, { POLICY: 'gone' }), { ordered: true });
    checkHandler(() => tie({}, TimeoutHash, { NUM_USES: 2, TIE: [LRU, 4] }), { forgets: true });
  });

  test('is a Timeout for each key, and both agree with a model while the clock moves', () => {
    fc.assert(
      fc.property(
        fc.nat(3),
        fc.integer({ min: -1, max: 3 }),
        fc.constantFrom(undefined, 'gone'),
        timedSteps,
        (life, NUM_USES, POLICY, steps) => {
          const options = { EXPIRES: `+${life}s`, NUM_USES, POLICY };
          const h = tie({}, TimeoutHash, options);
          const model = new Map();
          const isLive = (entry) => !!entry && entry.reads !== NUM_USES && Date.now() < entry.stored + life * 1000;
          for (const [seconds, [operation, key, value]] of steps) {
            sleep(seconds);
            const entry = model.get(key);
            if (operation === 'set') {
              const scalar = tieScalar(Timeout, { ...options, VALUE: (h[key] = value) });
              model.set(key, { value, scalar, stored: Date.now(), reads: 0 });
            }
            if (operation === 'get') {
              const expected = isLive(entry) && ++entry.reads ? entry.value : entry && POLICY;
              expect([h[key], entry?.scalar.value]).toEqual([expected, expected]);
            }
            if (operation === 'del')
              expect([del(h, key), model.delete(key)]).toEqual([isLive(entry) ? entry.value : undefined, !!entry]);
            expect(keys(h).sort()).toEqual([...model.keys()].filter((held) => isLive(model.get(held))).sort());
          }
        },
      ),
    );
  });

  test('a POLICY function gets the key and may use the hash, until purge forgets the key', () => {
    const h = tie({}, TimeoutHash, { EXPIRES: '+1s', VALUE: { a: 1, b: 2 }, POLICY: (key) => (h[key] = `new ${key}`) });
    sleep(1);
    expect([inspect(h), h.a, h.never]).toEqual(['TimeoutHash {}', 'new a', undefined]);
    expect([tied(h).purge(), h.b, h.a]).toEqual([1, undefined, 'new a']);
  });
});

test('Timeout is refused as the handler of a hash', () => {
  expect(() => tie({}, Timeout)).toThrow(failure('ERR_BAD_HANDLER', 'Timeout ties a scalar'));
});
