import fc from 'fast-check';
import { inc, num } from 'perltie';

test.each([
  ['123456789012345678', undefined, '123456789012345679'],
  ['123456789012345678', -8, '123456789012345670'],
  ['123456789012345678', '-123456789012345677', 1],
  ['9007199254740991', 2, '9007199254740993'],
  ['-9223372036854775807', -1, '-9223372036854775808'],
  [undefined, '18446744073709551615', '18446744073709551615'],
  ['18446744073709551615', 1, 2 ** 64],
  ['123456789012345678', 0.5, 123456789012345680],
  ['12', undefined, 13],
])('%p plus %p is %p, with every digit that Perl keeps', (value, by, expected) => {
  expect(inc({ value }, 'value', by)).toBe(expected);
});

test('num of a decimal is the nearest number, however many digits it has', () => {
  const decimals = fc.stringMatching(/^(\d{1,17}\.?|\d{0,9}\.\d{1,12})$/);
  fc.assert(
    fc.property(decimals, (text) => num(text) === Number(text)),
    { numRuns: 5000 },
  );
});
