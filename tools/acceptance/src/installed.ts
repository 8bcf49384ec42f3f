import { execFileSync } from 'node:child_process';
import { realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '@perltie/build';

const PEERS = ['fast-check', 'lmdb', 'redis'];

/** Makes an empty folder into a user's project: the built product is packed and installed, with the workspace's peers. */
export function installProduct(project: string): void {
  const npm = (cwd: string, ...args: string[]) =>
    execFileSync('npm', [...args, '--ignore-scripts', '--no-audit', '--no-fund'], { cwd, encoding: 'utf8' });
  const packed = npm(ROOT, 'pack', '--json', '--pack-destination', project);
  const [{ filename }] = JSON.parse(packed) as [{ filename: string }];
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  npm(project, 'install', join(project, filename));
  for (const peer of PEERS) {
    symlinkSync(realpathSync(join(ROOT, 'node_modules', peer)), join(project, 'node_modules', peer));
  }
}
