// One side of one contest, in a process of its own, so that no other code shares its inline caches. It answers each
// line of JSON on its input with one on its output, as bench.pl does.
import { createInterface } from 'node:readline';
import type { Pass, Prepare } from './contest';
import { GROUPS } from './groups';
import { costsAt, type Grower } from './growth';
import { warmUp } from './handlers';
import { bytesPerEntry, type Holder } from './memory';
import type { Workload } from './workloads';

export type Request =
  | { prepare: Workload; task: [group: string, index: number, side: 'ours' | 'theirs'] | object }
  | { milliseconds: number }
  | { growth: Grower; size: number }
  | { memory: Holder };

let pass: Pass;
let operations: number;

/** The milliseconds of CPU that all threads have used, so that the garbage collector's count, and other programs' do not. */
function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function answer(request: Request): unknown {
  if ('growth' in request) return costsAt(request.growth, request.size);
  if ('memory' in request) return bytesPerEntry(request.memory);
  if ('prepare' in request) {
    const [group, index, side] = request.task as [string, number, 'ours' | 'theirs'];
    const { keys, sequence } = request.prepare;
    // JSON made a new string of each occurrence, where a program would use the same one.
    const same = new Map(keys.map((key) => [key, key]));
    const work = { ...request.prepare, sequence: sequence.map((key) => same.get(key) ?? key) };
    pass = (GROUPS[group][index][side] as Prepare)(work);
    operations = work.operations ?? sequence.length;
    return pass();
  }
  const start = cpuTime();
  let passes = 0;
  do pass();
  while ((passes++, cpuTime() - start < request.milliseconds));
  return ((cpuTime() - start) * 1e6) / (passes * operations);
}

warmUp();
createInterface(process.stdin).on('line', (line) => console.log(JSON.stringify(answer(JSON.parse(line) as Request))));
