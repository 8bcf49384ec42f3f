import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PerltieError } from '@perltie/core';
import type { Program } from '../options';
import { ancestorsOf } from './paths';
import type { Scratch } from './scratch';
import type { Command } from './supervise';

/** For a project with no tsconfig.json, since ts-node's own defaults are refused by TypeScript 6. */
const COMPILER_OPTIONS = JSON.stringify({ target: 'es2022', module: 'nodenext', moduleResolution: 'nodenext' });

/** The flags and variables that Node needs to run a port. */
export function nodeFlagsFor(port: Program, scratch: Scratch): Command {
  const ending = extname(port.path);
  if (/^\.[cm]?js$/.test(ending)) return { words: [], env: {} };
  if (!/^\.[cm]?ts$/.test(ending)) {
    throw new PerltieError('ERR_NO_RUNNER', `The port must be a .ts or .js file; got ${port.name}`);
  }
  const tsconfig = nearest('tsconfig.json', port.path);
  // Its settings hold for the files below it, so a port that runs from the copy needs the one that is above the copy.
  const project = tsconfig && scratch.fileAt(port.path) ? scratch.mirrored(tsconfig) : tsconfig;
  const flags = withTsx(port.path, project) ?? withTsNode(port.path, project) ?? withNodeAlone();
  if (flags) return flags;
  const message = `Nothing here can run ${port.name}; install tsx with npm install --save-dev tsx, or use Node 22.6 or later`;
  throw new PerltieError('ERR_NO_RUNNER', message);
}

function withTsx(port: string, project: string | undefined): Command | undefined {
  const tsx = installed('tsx', port);
  if (!tsx) return undefined;
  return { words: ['--import', pathToFileURL(tsx).href], env: { TSX_TSCONFIG_PATH: project } };
}

function withTsNode(port: string, project: string | undefined): Command | undefined {
  const register = installed('ts-node/register', port);
  if (!register) return undefined;
  const env = {
    TS_NODE_TRANSPILE_ONLY: 'true',
    // TypeScript 6 asks for a rootDir, which matters only to files that are written.
    TS_NODE_IGNORE_DIAGNOSTICS: '5011',
    ...(project ? { TS_NODE_PROJECT: project } : { TS_NODE_COMPILER_OPTIONS: COMPILER_OPTIONS }),
  };
  if (!isModule(port)) return { words: ['--require', register], env };
  const loader = pathToFileURL(join(register, '../../esm.mjs')).href;
  return { words: ['--disable-warning=ExperimentalWarning', '--enable-source-maps', '--loader', loader], env };
}

function withNodeAlone(): Command | undefined {
  const flags = ['--experimental-transform-types', '--experimental-strip-types'];
  const flag = flags.find((name) => process.allowedNodeEnvironmentFlags.has(name));
  if (flag) return { words: ['--disable-warning=ExperimentalWarning', flag], env: {} };
  return Reflect.get(process.features, 'typescript') ? { words: [], env: {} } : undefined;
}

/** The file of a package that the port's project has, or else the one in the current folder. */
function installed(specifier: string, port: string): string | undefined {
  const [name] = specifier.split('/');
  const from = [port, join(process.cwd(), 'any')].find((path) => nearest(join('node_modules', name), path));
  return from && createRequire(from).resolve(specifier);
}

function isModule(port: string): boolean {
  if (extname(port) !== '.ts') return extname(port) === '.mts';
  const manifest = nearest('package.json', port);
  return !!manifest && (JSON.parse(readFileSync(manifest, 'utf8')) as { type?: string }).type === 'module';
}

function nearest(name: string, path: string): string | undefined {
  return ancestorsOf(path)
    .map((folder) => join(folder, name))
    .find(existsSync);
}
