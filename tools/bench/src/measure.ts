import { publicPackages, specifierOf } from '@perltie/build';
import { GROUPS } from './groups';
import { type Costs, type Grower, SIZES } from './growth';
import { MEMORY_CONTESTS } from './memory';
import { onOneCore } from './one-core';
import type { Heat, Results, Row } from './results';
import { Runner } from './runner';
import { importTime } from './weight';

/** Processes differ in their hash seeds and in what the compiler makes of them, so each side gets several. */
const PROCESSES = 4;
const ROUNDS = 5;
const WARM_UP = { milliseconds: 150 };
const SAMPLE = { milliseconds: 15 };

export async function race(group: string, index: number): Promise<Row> {
  const contest = GROUPS[group][index];
  const perlTask = typeof contest.theirs === 'function' ? undefined : contest.theirs;
  const workloads = contest.workloads();
  const heats = workloads.map(({ name }): Heat => ({ workload: name, ours: [], theirs: [] }));
  const launcher = onOneCore();
  for (let started = 0; started < (contest.processes ?? PROCESSES); started++) {
    await using ours = new Runner('node', launcher);
    await using theirs = new Runner(perlTask ? 'perl' : 'node', launcher);
    for (const [at, prepare] of workloads.entries()) {
      const sums = await Promise.all([
        ours.ask({ prepare, task: [group, index, 'ours'] }),
        theirs.ask({ prepare, task: perlTask ?? [group, index, 'theirs'] }),
      ]);
      if (sums[0] !== sums[1])
        throw new Error(`the two sides give different answers on ${prepare.name}: ${sums.join(', ')}`);
      for (const runner of [ours, theirs]) await runner.ask(WARM_UP);
      for (let round = 0; round < (contest.rounds ?? ROUNDS); round++) {
        heats[at].ours.push(await ours.ask(SAMPLE));
        heats[at].theirs.push(await theirs.ask(SAMPLE));
      }
    }
  }
  return { group, work: contest.work, peer: contest.peer, unit: 'ns', target: contest.target, heats };
}

export async function weigh([holder, peer, target]: (typeof MEMORY_CONTESTS)[number]): Promise<Row> {
  await using ours = new Runner('node');
  await using theirs = new Runner('node');
  const heat = {
    workload: 'words',
    ours: [await ours.ask({ memory: holder })],
    theirs: [await theirs.ask({ memory: peer })],
  };
  return { group: 'memory', work: `${holder} memory, a million entries`, peer, unit: 'bytes', target, heats: [heat] };
}

export async function grow(handler: Grower): Promise<Results['growth'][number]> {
  await using runner = new Runner('node');
  // Once for the compiler's sake, so that the smallest size is not flattered by being cold.
  await runner.ask({ growth: handler, size: SIZES[0] });
  const costs = [];
  for (const size of SIZES) costs.push(await runner.ask<Costs>({ growth: handler, size }));
  return [handler, costs];
}

/** How long a new process takes to require each package, with all that it loads. */
export function timeImports(): Results['imports'] {
  const specifiers = publicPackages().map(({ name }) => specifierOf(name));
  return specifiers.map((specifier) => [specifier, Array.from({ length: 7 }, () => importTime([specifier]))]);
}
