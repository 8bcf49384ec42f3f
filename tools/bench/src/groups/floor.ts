import { tie } from 'perltie';
import { StdHash } from 'perltie/std-hash';
import { type Contest, type Numbers, reading, writing } from '../contest';
import { hits, misses } from '../workloads';

const traps: ProxyHandler<Map<string | symbol, number>> = {
  get: (map, key) => map.get(key),
  set: (map, key, value: number) => (map.set(key, value), true),
};

const bare = () => new Proxy(new Map(), traps) as unknown as Numbers;
const ours = () => tie({}, StdHash<number>);
const beside = { peer: 'a bare Proxy over a Map', target: 1.3 };

export const floor: Contest[] = [
  {
    work: 'StdHash read',
    ...beside,
    workloads: () => [...hits(), ...misses()],
    ours: reading(ours),
    theirs: reading(bare),
  },
  { work: 'StdHash write', ...beside, workloads: hits, ours: writing(ours), theirs: writing(bare) },
];
