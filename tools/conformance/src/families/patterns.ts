import { tie } from 'perltie';
import { qr } from 'perltie/regexp';
import { HashRegex, RegexpHash } from 'perltie/regexp-hash';
import type { Family } from '../replay';

const HANDLERS: Record<string, new () => object> = { RegexpHash, HashRegex };

export const patterns: Family = {
  suites: {
    'regexp-hash': { live: false },
    'hash-regex': { live: true },
  },
  start: (handler) => tie({}, HANDLERS[handler]),
  reference: ({ re, flags }) => qr(re as string, flags as string),
};
