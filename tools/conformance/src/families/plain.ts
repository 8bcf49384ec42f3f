import { tie } from 'perltie';
import { Lower, Preserve, Upper } from 'perltie/case';
import { ExtraHash } from 'perltie/extra-hash';
import { Indexed, IxHash } from 'perltie/indexed';
import { ListKeyedHash } from 'perltie/list-keyed';
import { StdArray } from 'perltie/std-array';
import { NestableRefHash, RefHash, StdHash } from 'perltie/std-hash';
import type { Family } from '../replay';

const HANDLERS: Record<string, new (...args: never[]) => object> = {
  StdHash,
  ExtraHash,
  Lower,
  Upper,
  Preserve,
  Indexed,
  IxHash,
  ListKeyedHash,
  RefHash,
  NestableRefHash,
};

/** The objects that a key such as `{ object: 1 }` stands for. */
const OBJECTS = Array.from({ length: 6 }, (_, number) => [`object ${number}`]);

export const plain: Family = {
  suites: {
    'std-hash': { live: true },
    'extra-hash': { live: true },
    'case-lower': { live: true },
    'case-upper': { live: true },
    'case-preserve': { live: true },
    indexed: { live: true },
    'indexed-arithmetic': { live: true },
    'ix-hash': { live: true },
    'ref-hash': { live: true },
    'nestable-ref-hash': { live: true },
    'std-array': { live: true },
    'list-keyed': { live: false },
  },
  start: (handler, args) =>
    handler === 'StdArray' ? tie([], StdArray) : tie({}, HANDLERS[handler], ...(args as never[])),
  reference: (key) => (key.list as string[] | undefined) ?? OBJECTS[key.object as number],
};
