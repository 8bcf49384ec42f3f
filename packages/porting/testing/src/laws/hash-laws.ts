import { entries, tie, tied } from '@perltie/core';
import { type Call, Traced } from '../traced';
import { Model } from './hash-model';
import { sequences } from './hash-sequences';
import { type Laws, Violation } from './laws';

export const HASH_LAWS: Laws<Model> = {
  noun: 'a hash',
  name: 'h',
  sequences,
  emptyModel: (settings) => new Model(settings),

  modelOf(hash, settings) {
    const model = new Model(settings);
    for (const [key, value] of entries(hash)) model.store(key, value);
    return model;
  },

  /** The same handler, stopped if it gives new keys for ever. Only a read-only hash can hold more than was stored. */
  bounded(hash, { readonly }) {
    const most = readonly ? 1_000_000 : 1000;
    let given = 0;
    const count = ({ method }: Call) => {
      if (method === 'FIRSTKEY') given = 0;
      if (method === 'NEXTKEY' && ++given > most) throw new Violation(`NEXTKEY is still giving keys after ${most}`);
    };
    const tracer = new Traced(count, { TIEHASH: () => tied(hash)! });
    // The handler is destroyed with `hash`, and only then.
    return tie({}, Object.defineProperty(tracer, 'DESTROY', { value: undefined }));
  },
};
