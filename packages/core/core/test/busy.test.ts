// The hash functions keep the state of a hash that a loop works on. That must change no answer.
import { isCollected } from '@perltie/harness';
import { clear, each, get, hash, inc, keys, local, set, tie, tied, untie, vivify } from 'perltie';
import { StdHash } from 'perltie/std-hash';

const USES = 2000;

function busy(container, key = 'n') {
  for (let use = 0; use < USES; use++) inc(container, key);
  return container;
}

const KINDS = [
  ['a hash()', () => hash()],
  ['a tied hash', () => tie({}, StdHash)],
  ['a literal', () => ({})],
  ['a level', () => vivify(hash(), 'level')],
  ['a Map', () => new Map()],
];

describe.each(KINDS)('%s that a loop has worked on', (_, make) => {
  test('has every string as an ordinary key', () => {
    const h = busy(make());
    expect([inc(h, 'toString'), inc(h, '__proto__'), get(h, 'valueOf')]).toEqual([1, 1, undefined]);
    expect([get(h, 'n'), keys(h)]).toEqual([USES, ['n', 'toString', '__proto__']]);
  });

  test('has one place in each, which clear resets', () => {
    const h = make();
    for (const key of 'abn') set(h, key, 0);
    expect(each(h)).toEqual(['a', 0]);
    expect(each(busy(h))).toEqual(['b', 0]);
    clear(h);
    set(h, 'z', 1);
    expect(each(h)).toEqual(['z', 1]);
  });

  test('is empty under local, and then whole again', () => {
    const h = busy(make());
    expect([local(h, () => inc(h, 'n')), inc(h, 'n')]).toEqual([1, USES + 1]);
  });

  test('can be collected', async () => {
    expect(await isCollected(() => busy(make()))).toBe(true);
  });
});

test('a busy hash() follows a tie and an untie', () => {
  const h = busy(hash());
  tie(h, StdHash);
  expect([inc(h, 'n'), tied(h).FETCH('n')]).toEqual([1, 1]);
  untie(h);
  expect(inc(h, 'n')).toBe(USES + 1);
});

test('a plain array that is busy as a hash still has indexes', () => {
  const list = busy(['a', 'b']);
  expect([get(list, -1), list.n]).toEqual(['b', USES]);
});

test('a busy handler is a hash of its fields only while it is tied', () => {
  const h = tie({}, StdHash);
  const handler = busy(tied(h));
  expect([handler.n, h.n]).toEqual([USES, undefined]);
  untie(h);
  expect([inc(handler, 'n'), handler.FETCH('n')]).toEqual([1, 1]);
});
