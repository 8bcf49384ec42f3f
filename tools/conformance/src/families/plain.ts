import { tie } from 'perltie';
import { Lower, Preserve, Upper } from 'perltie/case';
import { ExtraHash } from 'perltie/extra-hash';
import { Indexed } from 'perltie/indexed';
import { ListKeyedHash } from 'perltie/list-keyed';
import { StdHash } from 'perltie/std-hash';
import type { Family } from '../replay';

const HANDLERS: Record<string, new (...args: never[]) => object> = {
  StdHash,
  ExtraHash,
  Lower,
  Upper,
  Preserve,
  Indexed,
  ListKeyedHash,
};

export const plain: Family = {
  suites: {
    'std-hash': { live: true },
    'extra-hash': { live: true },
    'case-lower': { live: true },
    'case-upper': { live: true },
    'case-preserve': { live: true },
    indexed: { live: true },
    'indexed-arithmetic': { live: true },
    'list-keyed': { live: false },
  },
  start: (handler, args) => tie({}, HANDLERS[handler], ...(args as never[])),
  reference: (key) => key.list as string[],
};
