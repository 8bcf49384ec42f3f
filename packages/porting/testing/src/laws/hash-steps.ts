import {
  clear,
  del,
  each,
  exists,
  get,
  type HashHandler,
  holds,
  type Key,
  keys,
  peek,
  peekKeys,
  scalar,
  set,
  tied,
} from '@perltie/core';
import type { Model } from './hash-model';
import { code, type Step as StepOn } from './laws';

export type Step = StepOn<Model>;

/** Runs a whole `each` loop, with `body` inside it. */
function loop(
  source: string,
  body: (hash: object, model: Model, key: Key, value: unknown) => void,
  writes = false,
): Step {
  return {
    source: `for (let pair; (pair = each(h)); ) ${source}`,
    writes,
    run(hash, model) {
      const held = model.keys();
      const seen = [];
      for (let pair; (pair = each(hash));) {
        seen.push(pair[0]);
        model.sawValue(...pair);
        body(hash, model, ...pair);
      }
      model.sawKeys(seen, held);
    },
  };
}

const remove = (hash: object, model: Model, key: Key) => {
  model.sawValue(key, del(hash, key));
  model.remove(key);
};

export const store = (key: Key, value: unknown): Step => ({
  source: `set(h, ${code(key)}, ${code(value)});`,
  writes: true,
  run(hash, model) {
    set(hash, key, value);
    model.store(key, value);
  },
});

const read =
  (name: string, reader: (hash: object, key: Key) => unknown) =>
  (key: Key): Step => ({
    source: `${name}(h, ${code(key)});`,
    run: (hash, model) => model.sawValue(key, reader(hash, key)),
  });

const ask =
  (name: string, asker: (hash: object, key: Key) => boolean) =>
  (key: Key): Step => ({
    source: `${name}(h, ${code(key)});`,
    run: (hash, model) => model.sawExists(key, asker(hash, key)),
  });

/** The steps that take a key. */
export const KEYED: ((key: Key) => Step)[] = [
  read('get', get),
  ask('exists', exists),
  (key) => ({ source: `del(h, ${code(key)});`, writes: true, run: (hash, model) => remove(hash, model, key) }),
  read('peek', peek),
  ask('holds', holds),
  (key) => loop(`get(h, ${code(key)});`, (hash, model) => model.sawValue(key, get(hash, key))),
];

/** The steps that look at the whole hash and change nothing. */
export const SURVEYS: Step[] = [
  { source: 'keys(h);', run: (hash, model) => model.sawKeys(keys(hash)) },
  { source: 'scalar(h);', run: (hash, model) => model.sawCount(scalar(hash), !!tied<HashHandler>(hash)?.SCALAR) },
  loop('{}', () => {}),
];

/** The other steps on the whole hash. */
export const WHOLE: Step[] = [
  {
    source: 'clear(h);',
    writes: true,
    run(hash, model) {
      clear(hash);
      model.clear();
    },
  },
  loop('del(h, pair[0]);', remove, true),
  loop('set(h, pair[0], pair[1]);', (hash, model, key, value) => store(key, value).run(hash, model), true),
  loop('Object.keys(h);', (hash) => Object.keys(hash)),
  {
    source: 'each(h); keys(h);',
    run(hash, model) {
      each(hash);
      model.sawKeys(keys(hash));
    },
  },
  {
    source: 'Object.keys(h);',
    run(hash, model) {
      const forms = Object.keys(hash);
      // A reference is listed by its string form, which the model does not know.
      const real: Key[] = peekKeys(hash);
      model.sawKeys(forms.map((form, index) => (typeof real[index] === 'string' ? form : real[index])));
    },
  },
];
