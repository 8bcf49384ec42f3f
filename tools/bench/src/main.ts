// `npm run bench` measures everything, and `-- GROUP...` just those groups. `-- --write` measures what the docs show.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { RedisServer } from '@perltie/harness';
import { GROUPS } from './groups';
import type { Grower } from './growth';
import { HANDLERS } from './handlers';
import { grow, race, timeImports, weigh } from './measure';
import { MEMORY_CONTESTS } from './memory';
import { PROGRAMS, raceProgram } from './programs';
import { publish } from './publish';
import { details, PUBLISHED, report } from './report';
import type { Results, Row } from './results';
import { buildWorker } from './runner';
import { bundling, importing, JOBS } from './weight';

type Step = [title: string, run: () => unknown];

const results: Results = { rows: [], growth: [], imports: [] };

function record(row: Row): void {
  results.rows.push(row);
  console.log(details(row));
}

async function growWithServer(handler: Grower): Promise<void> {
  const server = handler === 'RedisHash' ? await RedisServer.start() : undefined;
  if (server) process.env.BENCH_REDIS_URL = server.url;
  results.growth.push(await grow(handler).finally(() => server?.stop()));
}

const STEPS = new Map<string, Step[]>([
  ...Object.entries(PROGRAMS).map(([group, programs]): [string, Step[]] => [
    group,
    programs.map((program) => [program.work, () => record(raceProgram(group, program))]),
  ]),
  ...Object.entries(GROUPS).map(([group, contests]): [string, Step[]] => [
    group,
    contests.map(({ work }, index) => [work, () => race(group, index).then(record)]),
  ]),
  ['weight', JOBS.map((job) => [job.job, () => [importing(job), bundling(job)].forEach(record)])],
  ['memory', MEMORY_CONTESTS.map((contest) => [`${contest[0]} memory`, () => weigh(contest).then(record)])],
  [
    'growth',
    (['Map', ...Object.keys(HANDLERS)] as Grower[]).map((name) => [`${name} growth`, () => growWithServer(name)]),
  ],
  ['imports', [['importing', () => (results.imports = timeImports())]]],
]);

/** The steps of a group, or with `group:text`, those whose titles have the text. */
function stepsFor(wanted: string): Step[] {
  const [group, text = ''] = wanted.split(':');
  const steps = STEPS.get(group)?.filter(([title]) => title.includes(text));
  if (!steps?.length) throw new Error(`Nothing is named ${wanted}. The groups are ${[...STEPS.keys()].join(', ')}.`);
  return steps;
}

async function main(args: string[]): Promise<void> {
  const named = args.filter((arg) => arg !== '--write');
  const writes = named.length < args.length;
  if (writes && named.length > 0) throw new Error('--write takes no groups, as the page shows one run.');
  const steps = (writes ? PUBLISHED : named.length > 0 ? named : [...STEPS.keys()]).flatMap(stepsFor);
  buildWorker();
  const folder = (process.env.PERLTIE_DIR = mkdtempSync(join(tmpdir(), 'perltie-bench-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true })).on('SIGINT', () => process.exit(130));
  process.chdir(folder);
  for (const [index, [title, run]] of steps.entries()) {
    console.error(`[${index + 1}/${steps.length}] ${title}`);
    try {
      await run();
    } catch (error) {
      console.error(`  not measured: ${String(error)}\n  (.ci/run names the Debian packages that the peers need)`);
      process.exitCode = 1;
    }
  }
  console.log(`\n${report(results)}`);
  if (writes && !process.exitCode) publish(results);
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 2;
});
