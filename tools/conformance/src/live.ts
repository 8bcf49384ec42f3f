// `npm run conformance -- [SEED]` records new traces from the Perl modules on this machine, and replays them.
import { randomInt } from 'node:crypto';
import { caches } from './families/caches';
import { patterns } from './families/patterns';
import { plain } from './families/plain';
import { disagreement, type Family } from './replay';
import { recordTraces } from './trace';

const CASES = 100;

function check(family: Family, suite: string, seed: number): string[] {
  try {
    return recordTraces(suite, seed, CASES).flatMap((trace) => disagreement(trace, family) ?? []);
  } catch (error) {
    return [
      String(error).includes("Can't locate")
        ? 'its Perl module is missing: .ci/run names the Debian packages'
        : String(error),
    ];
  }
}

const seed = Number(process.argv[2] ?? randomInt(2, 2 ** 31));
if (!Number.isSafeInteger(seed)) throw new Error(`The seed must be a whole number; got ${process.argv[2]}`);
console.log(`Seed ${seed}, ${CASES} cases a suite`);
for (const family of [plain, caches, patterns]) {
  for (const [suite, { live }] of Object.entries(family.suites)) {
    if (!live) continue;
    const faults = check(family, suite, seed);
    console.log(`${suite}: ${faults.length === 0 ? 'agrees' : `FAILS\n  ${faults.slice(0, 3).join('\n  ')}`}`);
    if (faults.length > 0) process.exitCode = 1;
  }
}
