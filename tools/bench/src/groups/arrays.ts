import { tie } from 'perltie';
import { StdArray } from 'perltie/std-array';
import type { Contest, Prepare } from '../contest';
import { workload } from '../workloads';

const traps: ProxyHandler<number[]> = {
  get: (array, index) => array[index as unknown as number],
  set: (array, index, value: number) => ((array[index as unknown as number] = value), true),
};

const bare = () => new Proxy([], traps);
const ours = () => tie([], StdArray<number>);

/** Makes a pass over numeric indexes, on an array that has an element for each of the workload's keys. */
const indexing =
  (make: () => number[], pass: (array: number[], indexes: number[]) => number): Prepare =>
  ({ keys, sequence }) => {
    const array = make();
    keys.forEach((_, index) => (array[index] = index));
    const indexes = sequence.map(Number);
    return () => pass(array, indexes);
  };

function read(array: number[], indexes: number[]): number {
  let sum = 0;
  for (let at = 0; at < indexes.length; at++) sum += array[indexes[at]] ?? 0;
  return sum;
}

function write(array: number[], indexes: number[]): number {
  for (let at = 0; at < indexes.length; at++) array[indexes[at]] = at;
  return array[indexes[0]];
}

const workloads = () => [workload('integers', 'uniform'), workload('integers', 'skewed')];
const peer = 'a bare Proxy over an array';

export const arrays: Contest[] = [
  {
    work: 'StdArray read',
    peer,
    target: 1.3,
    workloads: () => [...workloads(), workload('integers', 'missing')],
    ours: indexing(ours, read),
    theirs: indexing(bare, read),
  },
  { work: 'StdArray write', peer, workloads, ours: indexing(ours, write), theirs: indexing(bare, write) },
];
