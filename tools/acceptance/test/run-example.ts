import { ROOT } from '@perltie/build';
import { run } from '@perltie/harness';

/** What `npm run example` does once it has set up. */
export function runExample(args, { env = {} } = {}) {
  const command = ['node_modules/ts-node/dist/bin.js', 'examples/lib/run.ts', ...args];
  return run(process.execPath, command, { cwd: ROOT, env });
}
