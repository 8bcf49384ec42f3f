// Installs the workspace, unless what is installed matches the lockfile. It is JavaScript because ts-node is among the
// things that it installs, and it looks first because pnpm takes two seconds to find nothing to do.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import process from 'node:process';

const INSTALLED = 'node_modules/.pnpm/lock.yaml';

if (!existsSync(INSTALLED) || !readFileSync(INSTALLED).equals(readFileSync('pnpm-lock.yaml'))) {
  const command = 'npm run -s pnpm -- install --frozen-lockfile --ignore-scripts --loglevel=error';
  process.exitCode = spawnSync(command, { shell: true, stdio: 'inherit' }).status ?? 1;
}
