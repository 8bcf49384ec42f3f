import * as perl from '@perltie/core';
import { recorded } from './recorder';

const { append, assign, clear, copy, del, each, entries, exists, get, inc, keys, local, multi, ref } = perl;
const { scalar, set, slice, untie, values, vivify, vivifyArray } = perl;

const LISTING = 'FIRSTKEY NEXTKEY(a) NEXTKEY(b)';
const READING = `${LISTING} FETCH(a) FETCH(b)`;

test.each([
  ['$h{a}', (h) => h.a, 1, 'FETCH(a)'],
  ['get', (h) => get(h, 'a'), 1, 'FETCH(a)'],
  ['$h{a} = 5', (h) => (h.a = 5), 5, 'STORE(a,5)'],
  ['set', (h) => set(h, 'a', 5), 5, 'STORE(a,5)'],
  ['exists $h{a}', (h) => 'a' in h, true, 'EXISTS(a)'],
  ['exists', (h) => exists(h, 'z'), false, 'EXISTS(z)'],
  ['delete $h{a}', (h) => delete h.a, true, 'DELETE(a)'],
  ['del', (h) => del(h, 'a'), 1, 'DELETE(a)'],
  ['keys %h', keys, ['a', 'b'], LISTING],
  ['values %h', values, [1, 2], READING],
  ['%copy = %h', copy, { a: 1, b: 2 }, READING],
  ['%h as a list', (h) => entries(h).flat(), ['a', 1, 'b', 2], READING],
  [
    'each %h',
    (h) => [each(h), each(h), each(h)].flat(),
    ['a', 1, 'b', 2, undefined],
    'FIRSTKEY FETCH(a) NEXTKEY(a) FETCH(b) NEXTKEY(b)',
  ],
  ['%h = (x => 1, y => 2)', (h) => void assign(h, { x: 1, y: 2 }), undefined, 'CLEAR STORE(x,1) STORE(y,2)'],
  ['%h = pairs', (h) => void assign(h, new Map([[7, 1]])), undefined, 'CLEAR STORE(7,1)'],
  ['%h = %h', (h) => void assign(h, h), undefined, `${READING} CLEAR STORE(a,1) STORE(b,2)`],
  ['%h = ()', clear, undefined, 'CLEAR'],
  ['scalar %h', scalar, 1, 'FIRSTKEY'],
  ['scalar %h inside each', (h) => each(h) && scalar(h), 1, 'FIRSTKEY FETCH(a)'],
  ['@h{qw(a b)}', (h) => slice(h, 'a', 'b'), [1, 2], 'FETCH(a) FETCH(b)'],
  ['++$h{z}', (h) => inc(h, 'z'), 1, 'FETCH(z) STORE(z,1)'],
  ['$h{b} += 3', (h) => inc(h, 'b', 3), 5, 'FETCH(b) STORE(b,5)'],
  ['$h{z} .= "s"', (h) => append(h, 'z', 's'), 's', 'FETCH(z) STORE(z,s)'],
  ['$h{n}{m} = 1', (h) => (vivify(h, 'n').m = 1), 1, 'FETCH(n) STORE(n,ref) FETCH(n)'],
  ['push @{$h{n}}, 1', (h) => vivifyArray(h, 'n').push(1), 1, 'FETCH(n) STORE(n,ref) FETCH(n)'],
  ['local $h{z} = 5', (h) => local(h, 'z', 5, () => 'x'), 'x', 'EXISTS(z) STORE(z,5) DELETE(z)'],
  ['local $h{a} = 5', (h) => local(h, 'a', 5, () => 'x'), 'x', 'EXISTS(a) FETCH(a) STORE(a,5) STORE(a,1)'],
  ['$h{$reference}', (h) => h[ref([])], undefined, 'FETCH(ref)'],
  ["$h{'a', 'b'}", (h) => h[multi('a', 'b')], undefined, 'FETCH(a\x1cb)'],
  ['untie %h', untie, undefined, 'UNTIE DESTROY'],
])('%s makes the calls that Perl makes', (_, operate, answer, expected) => {
  const { h, calls } = recorded();
  expect(operate(h)).toEqual(answer);
  expect(calls()).toBe(expected);
});

test('scalar asks SCALAR where there is one', () => {
  const { h, handler, calls } = recorded();
  handler.SCALAR = () => 42;
  expect(scalar(h)).toBe(42);
  expect(calls()).toBe('');
});

test('a second vivify only fetches', () => {
  const { h, calls } = recorded();
  const made = vivify(h, 'n');
  calls();
  expect(vivify(h, 'n')).toBe(made);
  expect(calls()).toBe('FETCH(n)');
});
