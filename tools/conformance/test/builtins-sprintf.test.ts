import { describeWith } from '@perltie/harness';
import fc from 'fast-check';
import { sprintf } from 'perltie/builtins';
import { call, expectPerlsAnswers, generate, PERL } from './builtins-perl';
import { floats, numbers, scalars, textOf, texts } from './builtins-values';

const oneOf = (...choices) => fc.constantFrom(...choices);
const joined = (...parts) => fc.tuple(...parts).map((chosen) => chosen.join(''));
const percent = fc.constant('%');
const flags = textOf([...'-+ 0#'], 2);
const width = oneOf('', '', '1', '7', '12', '30');
const precision = oneOf('', '', '.', '.0', '.1', '.2', '.3', '.06', '.12', '.17', '.25');
const integerLetter = oneOf(...'ddiuoxXbBDUO');
const format = (...args) => call('sprintf', sprintf, ...args);

describeWith(PERL, 'sprintf agrees with Perl', () => {
  test('on integers of every size', () => {
    const size = oneOf('', '', '', '', '', 'hh', 'h', 'l', 'll', ...'qLjtzV');
    expectPerlsAnswers(
      generate(1500, [joined(percent, flags, width, precision, size, integerLetter), numbers], format),
    );
  });

  test('on floating point, to the last digit', () => {
    const places = fc.oneof(precision, precision, precision, oneOf('.60', '.100', '.101', '.400', '.1100'));
    const formats = joined(percent, flags, width, places, oneOf(...'fffFeeEggGaA'));
    expectPerlsAnswers(generate(3000, [formats, fc.oneof(floats, floats, numbers)], format));
  });

  test('on text, characters and vectors', () => {
    const joiner = oneOf('v', '*2$v');
    expectPerlsAnswers([
      ...generate(600, [joined(percent, flags, width, precision, oneOf('s')), scalars], format),
      ...generate(200, [joined(percent, flags, width, precision, oneOf('c')), oneOf(0, 65, 65.9, '126', NaN)], format),
      // Under a width or a precision, Perl counts the bytes of such a character.
      ...[233, 0x20ac, 0xdc80, 0x1f600].map((code) => format('%c', code)),
      ...generate(400, [joined(percent, flags, joiner, width, precision, integerLetter), texts, texts], format),
    ]);
  });

  test('on which argument each part takes, and on having too few or too many', () => {
    const directive = joined(
      oneOf('%', '%', '%', '<%', '%1$', '%3$'),
      oneOf('', '', '-', '0'),
      oneOf('', '', '', '', 'v', '*v', '*2$v'),
      oneOf('', '', '4', '*', '*1$', '*2$'),
      oneOf('', '', '.2', '.*', '.*3$'),
      oneOf(...'ddssfx%'),
    );
    const formats = fc.array(directive, { maxLength: 3 }).map((chosen) => chosen.join(' '));
    const args = fc.array(fc.integer({ min: -6, max: 12 }), { maxLength: 7 });
    expectPerlsAnswers(generate(1000, [formats, args], (text, values) => format(text, ...values)));
  });

  test('on formats that make no sense', () => {
    const formats = joined(percent, textOf([...'%%%012$*v.-+ #hlLdsfy€\n'], 6));
    expectPerlsAnswers(generate(1500, [formats], (text) => format(text, 3, 2, 1)));
  });
});
