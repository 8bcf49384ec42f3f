import { failure } from '@perltie/harness';
import { hash, tie } from 'perltie';
import { StdArray } from 'perltie/std-array';
import { StdHash } from 'perltie/std-hash';

test.each([
  ['a hash', hash(), 'f'],
  ['a tied hash', tie({}, StdHash), 'f'],
  ['a tied array', tie([], StdArray), '0'],
])('jest.spyOn replaces an element of %s, and puts it back', (_, variable, key) => {
  const real = () => 'real';
  variable[key] = real;
  const spy = jest.spyOn(variable, key).mockReturnValue('fake');
  expect([variable[key](), spy.mock.calls.length]).toEqual(['fake', 1]);
  spy.mockRestore();
  expect(variable[key]).toBe(real);
});

test('an element’s own descriptor can be defined again, or on another hash; no other getter can', () => {
  const h = hash({ a: 1 });
  const descriptor = Object.getOwnPropertyDescriptor(h, 'a');
  expect(Object.defineProperty(h, 'a', descriptor).a).toBe(1);
  expect(Object.defineProperty(hash(), 'b', descriptor).b).toBe(1);
  expect(() => Object.defineProperty(h, 'a', { get: () => 2, set() {} })).toThrow(failure('ERR_NOT_SUPPORTED'));
});
