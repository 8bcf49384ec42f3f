import { spawnSync } from 'node:child_process';

/**
 * The words that start a program on one core, always the same. The cores of a shared machine can differ in speed by half,
 * for minutes on end, and a process tends to stay on its own. Without Linux's `taskset` there are none.
 */
export function onOneCore(): string[] {
  const { stdout } = spawnSync('taskset', ['--cpu-list', '--pid', String(process.pid)], { encoding: 'utf8' });
  const core = /: (\d+)/.exec(stdout ?? '')?.[1];
  return core === undefined ? [] : ['taskset', '--cpu-list', core];
}
