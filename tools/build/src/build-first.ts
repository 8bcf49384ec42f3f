// For `ts-node -r`: builds if anything has changed, and otherwise saves the start of a second ts-node.
import { spawnSync } from 'node:child_process';
import { isBuilt } from './stamp';
import { publicPackages, ROOT } from './workspace';

if (!isBuilt(publicPackages())) {
  const { status } = spawnSync('npm run -s build', { cwd: ROOT, shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
