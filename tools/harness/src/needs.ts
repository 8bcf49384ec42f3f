/// <reference types="jest" />

import { spawnSync } from 'node:child_process';

/** Something outside npm that a test needs. */
export interface Need {
  /** The Debian package that has it. */
  install: string;
  /** A command that succeeds if it is there. */
  probe: [program: string, ...args: string[]];
}

export const perlModule = (name: string, install: string): Need => ({ install, probe: ['perl', `-M${name}`, '-e1'] });

export const REDIS_SERVER: Need = { install: 'redis-server', probe: ['redis-server', '--version'] };

export const isMet = ({ probe: [program, ...args] }: Need) => spawnSync(program, args).status === 0;

/** `describe`, for tests with such needs. If one is not met they are skipped, except under CI=true, where they fail. */
export function describeWith(needs: Need[], title: string, body: () => void): void {
  const unmet = needs.filter((need) => !isMet(need)).map(({ install }) => install);
  if (unmet.length === 0) return describe(title, body);
  const remedy = `sudo apt-get install ${unmet.join(' ')}`;
  if (process.env.CI === 'true') return test(title, () => Promise.reject(new Error(`This test needs: ${remedy}`)));
  // Jest prints the names of skipped tests only when it is verbose.
  process.stderr.write(`Skipping "${title}". To run it: ${remedy}\n`);
  describe.skip(`${title} (needs: ${remedy})`, body);
}
