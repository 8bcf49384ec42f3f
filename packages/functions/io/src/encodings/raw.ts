import { warn } from '@perltie/core';
import type { Codec } from './codec';
import { UTF8 } from './utf8';

/** A character that is neither a byte nor the lone surrogate that stands for one. */
const WIDE = /[^\0-\xff\udc80-\udcff]/u;

/** A character a byte. */
export const RAW: Codec = {
  name: ':raw',
  wholeLength: (bytes) => bytes.length,
  decode: (bytes) => bytes.toString('latin1'),
  encode: (text) => Buffer.from(text, 'latin1'),
  measure: (text) => text.length,

  fit(text) {
    if (!WIDE.test(text)) return text;
    warn('WARN_WIDE_CHARACTER', 'Wide character in print to a :raw handle; the text is written as UTF-8');
    return Buffer.from(UTF8.encode(text)).toString('latin1');
  },
};
