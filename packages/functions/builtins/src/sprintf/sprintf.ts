import { num, PerltieError, show, str, warn } from '@perltie/core';
import { badArgument } from '@perltie/core/internal';
import { type Alphabet, CHARACTERS } from '../alphabet';
import { whole } from '../integers';
import { ArgumentList } from './argument-list';
import { formatFloat } from './float';
import { formatInteger, formatVector } from './integer';
import { checkSize, formatText } from './padding';
import { type Directive, type Layout, templateOf } from './parse';

/** Perl's `sprintf`: `sprintf('%-5s %.1f', 'a', 2.25)` is `'a     2.2'`. */
export function sprintf(format: unknown, ...args: unknown[]): string {
  return sprintfList(format, args);
}

/** `sprintf` of a list of any length. */
export function sprintfList(format: unknown, args: readonly unknown[]): string {
  return sprintfIn(CHARACTERS, format, args);
}

export function sprintfIn(alphabet: Alphabet, format: unknown, args: readonly unknown[]): string {
  const text = str(format);
  const { directives, end } = templateOf(text);
  const list = new ArgumentList(text, args);
  let result = '';
  for (const directive of directives) result += directive.before + convert(alphabet, directive, list);
  list.finish();
  return alphabet.join(result + end);
}

function convert(alphabet: Alphabet, directive: Directive, list: ArgumentList): string {
  const { kind, written } = directive;
  if (kind === 'unsupported') throw new PerltieError('ERR_NOT_SUPPORTED', `sprintf: ${written} is not supported`);
  if (kind === 'invalid') {
    warn('WARN_INVALID_CONVERSION', `Invalid conversion ${show(written)} in sprintf`);
    list.allowUnused();
    return '%';
  }
  const joiner = directive.joinerFrom ? str(list.take(directive.joinerFrom)) : '.';
  const layout = fillStars(directive, list);
  checkSize('width', layout.width);
  if (kind === 'percent') {
    if (directive.valueFrom !== 'next') list.allowUnused();
    return formatText(alphabet, '%', layout);
  }
  const value = list.take(directive.valueFrom);
  if (kind === 'string') return formatText(alphabet, str(value), layout);
  if (kind === 'character') return formatText(alphabet, alphabet.letter(codeOf(num(value))), layout);
  checkSize('precision', layout.precision ?? 0);
  if (kind === 'float') return formatFloat(num(value), layout);
  return directive.vector ? formatVector(alphabet.spell(str(value)), joiner, layout) : formatInteger(value, layout);
}

/** The layout, with the width and precision that `*` takes from the arguments. */
function fillStars({ layout, widthFrom, precisionFrom }: Directive, list: ArgumentList): Layout {
  if (!widthFrom && !precisionFrom) return layout;
  const filled = { ...layout };
  if (widthFrom) {
    const width = whole(list.take(widthFrom));
    filled.width = Math.abs(width);
    filled.left ||= width < 0;
  }
  if (precisionFrom) {
    const precision = whole(list.take(precisionFrom));
    if (precision >= 0) filled.precision = precision;
  }
  return filled;
}

function codeOf(value: number): number {
  const code = Math.trunc(value);
  if (code >= 0 && code <= 0x10ffff) return code;
  throw badArgument('sprintf: %c takes a number from 0 to 0x10FFFF', value);
}
