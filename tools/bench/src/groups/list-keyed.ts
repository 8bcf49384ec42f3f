import lodash from 'lodash';
import { ListKeyedHash } from 'perltie/list-keyed';
import { calling, type Contest, LEVEL } from '../contest';
import { hits, type Workload } from '../workloads';

/** A tree of ordinary objects, four levels deep, with a leaf for each key; and the path for each step of a pass. */
function treeFor({ keys, sequence }: Workload) {
  const paths = new Map(keys.map((key, at) => [key, [keys[at % 3], keys[at % 7], keys[at % 11], key]]));
  const tree = {};
  [...paths.values()].forEach((path, index) => lodash.setWith(tree, path, index, Object));
  return { tree, paths: sequence.map((key) => paths.get(key)!) };
}

export const listKeyed: Contest[] = [
  {
    work: 'ListKeyedHash get, four levels',
    peer: 'lodash',
    target: LEVEL,
    workloads: hits,
    ours: calling((work) => {
      const { tree, paths } = treeFor(work);
      const hash = new ListKeyedHash<number>(tree);
      return (_, at) => hash.get(paths[at]);
    }),
    theirs: calling((work) => {
      const { tree, paths } = treeFor(work);
      return (_, at) => lodash.get(tree, paths[at]) as number;
    }),
  },
];
